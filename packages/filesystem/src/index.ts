export { Disk } from '@tenonjs/contracts';
export { createDisk } from './create-disk.js';
export type { DiskDriver } from './disk-driver.js';
export { FilesystemManager, type FilesystemsConfig } from './filesystem-manager.js';
export type { UploadSource } from './uploads/upload-source.js';
export { createUploader, type Upload, type Uploader, type UploaderOptions } from './uploads/uploader.js';

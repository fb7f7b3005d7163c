export { Disk } from '@tenonjs/contracts';
export { createDisk, type DiskOptions, type RootDisk } from './create-disk.js';
export type { DiskDriver } from './disk-driver.js';
export { FilesystemManager, type FilesystemsConfig } from './filesystem-manager.js';
export type { FormFields, Upload } from './uploads/upload.js';
export { diskRecords, UploadRecords } from './uploads/upload-records.js';
export type { UploadSource } from './uploads/upload-source.js';
export { createUploader, type Uploader } from './uploads/uploader.js';
export type { UploaderOptions, UploadScanner } from './uploads/uploader-options.js';

import type { InApp } from '@tenonjs/testing';

export declare const inApp: InApp;

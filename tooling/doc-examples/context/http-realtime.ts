export declare class ImportProgressed {
  readonly id: string;
  readonly percent: number;
}

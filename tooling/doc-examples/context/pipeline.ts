declare class TextPipe {
  handle(text: string, next: (text: string) => Promise<unknown>): Promise<unknown>;
}
export { TextPipe as LogDuration, TextPipe as RefuseLinks, TextPipe as TrimText };

export declare const text: string;

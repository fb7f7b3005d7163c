import type { Command, CommandIO } from '@tenonjs/contracts';

export declare class Newsletter {
  send(address: string, format: 'html' | 'text'): Promise<void>;
}

export declare const commands: Command[];
export declare const io: CommandIO;

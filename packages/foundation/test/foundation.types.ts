import { token } from '@tenonjs/contracts';
import { Config, DB, Storage } from '../src/facades.js';
import { alias, autowire, factory } from '../src/index.js';

const Port = token<number>('port');
const Name = token<string>('name');

class Server {
  static inject = [Name] as const;
  constructor(readonly port: number) {}
}

factory(Port, () => 80);
// @ts-expect-error the factory gives another type
factory(Port, () => '80');
// @ts-expect-error the list does not fit the constructor
autowire(Server);
// @ts-expect-error the target has another type
alias(Port, Name);

Config.get('app.debug') satisfies boolean;
Config.get('queue.default') satisfies string;
// @ts-expect-error no package declares this path
Config.get('app.debugg');
void DB.connection('other').table('notes');
void Storage.disk('local').get('a.txt');

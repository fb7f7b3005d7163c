import { PassThrough, Writable } from 'node:stream';
import { createConsole } from '../src/index.js';

export function capture(traits = {}) {
  const stream = new Writable({
    write(chunk, _, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: '' }, traits);
}

export function command(handle, declaration = {}) {
  return { name: 'job', description: 'Do the job', handle, ...declaration };
}

/** A console whose streams are in memory. `tty` makes all three pass for a terminal. */
export function consoleWith(commands, { tty = false, columns = 80, ...options } = {}) {
  const traits = tty ? { isTTY: true, columns } : {};
  const stdin = Object.assign(new PassThrough(), tty ? { isTTY: true, setRawMode() {} } : {});
  const [stdout, stderr] = [capture(traits), capture(traits)];
  const cli = createConsole({ name: 'app', commands, stdin, stdout, stderr, env: {}, ...options });
  const run = async (line) => {
    stdout.text = stderr.text = '';
    const code = await cli.run(Array.isArray(line) ? line : line.split(' ').filter(Boolean));
    return { code, out: stdout.text, err: stderr.text };
  };
  return { cli, run, stdin, stderr };
}

export function runJob(handle, options) {
  return consoleWith([command(handle)], options).run('job');
}

import { Application, defineCommand, type CommandIO, type Diagnosis } from '@tenonjs/contracts';
import { examine } from '../examination.js';

export const doctor = defineCommand({
  name: 'doctor',
  description: 'Check the environment, the bindings, each connection and the production settings',
  options: { json: { type: 'boolean', description: 'Print JSON' } },
  inject: [Application],
  async handle({ options, io }, app) {
    const findings = await examine(app);
    if (options.json) io.line(JSON.stringify(findings));
    else print(findings, io);
    return findings.some(({ level }) => level === 'error') ? 1 : 0;
  },
});

function print(findings: readonly Diagnosis[], io: CommandIO): void {
  for (const { level, subject, message, hint } of findings) {
    const line = `${level.padEnd(7)} ${subject.charAt(0).toUpperCase()}${subject.slice(1)}: ${message}`;
    if (level === 'ok') io.success(line);
    else io.line(line);
    if (hint) io.line(`${' '.repeat(7)} ${hint}`);
  }
  const count = (wanted: Diagnosis['level']): number =>
    findings.filter(({ level }) => level === wanted).length;
  io.line();
  io.line(`Errors: ${count('error')}. Warnings: ${count('warning')}.`);
}

import { expect, test } from '@jest/globals';
import { Container, createContainer, token } from '../src/index.js';

const [Database, Storage, Formatter, Logger, Metrics] = [
  'db',
  'storage',
  'formatter',
  'logger',
  'metrics',
].map(token);
const [Reports, MetricsReports] = ['reports', 'metrics reports'].map(token);

class NorthTenant {}
class SouthTenant {}

class Report {
  static inject = [Database, Storage, Formatter];
  static injectMethods = { generate: [Logger] };
  constructor(
    readonly db,
    readonly storage,
    readonly formatter,
  ) {}
  async generate(date, logger) {
    logger.push(this.table);
    this.storage.set(`${date}/${this.table}`, this.formatter(await this.db.query(this.table)));
  }
}

class PerformanceReport extends Report {
  table = 'performance';
}
class FinancialReport extends Report {
  table = 'finance';
}
class ActivityReport extends Report {
  table = 'activity';
}

class ReportManager {
  static inject = [Container];
  static injectMethods = { generate: [Metrics] };
  constructor(readonly container) {}
  async generate(tag, date, metrics) {
    for (const report of this.container.tagged(tag)) {
      await this.container.call(report, 'generate', { parameters: [date] });
      metrics.generated++;
    }
  }
}

function reportingSystem() {
  const container = createContainer();
  const storages = { north: new Map(), south: new Map() };
  for (const [tenant, name, format] of [
    [NorthTenant, 'north', JSON.stringify],
    [SouthTenant, 'south', (rows) => rows.join(';')],
  ]) {
    container
      .when(tenant)
      .needs(Database)
      .give({ query: async (table) => [name, table] });
    container.when(tenant).needs(Storage).give(storages[name]);
    container
      .when(tenant)
      .needs(Formatter)
      .give(() => format);
  }
  container.instance(Logger, []);
  container.instance(Metrics, { generated: 0 });
  container.tag([PerformanceReport, FinancialReport, ActivityReport], Reports);
  container.tag([PerformanceReport], MetricsReports);
  container.singleton(ReportManager);
  return { container, storages };
}

test('tags, method injection and contexts generate the reports of two tenants at once', async () => {
  const { container, storages } = reportingSystem();
  await Promise.all([
    container.call(ReportManager, 'generate', { parameters: [Reports, 'may'], context: new NorthTenant() }),
    container.call(ReportManager, 'generate', {
      parameters: [MetricsReports, 'may'],
      context: new SouthTenant(),
    }),
  ]);
  expect(Object.fromEntries(storages.north)).toEqual({
    'may/performance': '["north","performance"]',
    'may/finance': '["north","finance"]',
    'may/activity': '["north","activity"]',
  });
  expect(Object.fromEntries(storages.south)).toEqual({ 'may/performance': 'south;performance' });
  expect([container.make(Metrics).generated, container.make(Logger).length]).toEqual([4, 4]);
});

test('the system is valid, and gives no report outside a tenant', () => {
  const { container } = reportingSystem();
  expect(container.validate()).toEqual([]);
  expect(() => container.tagged(Reports)).toThrow('Cannot make PerformanceReport -> db');
});

import {
  column,
  createMemoryService,
  createModelService,
  defineFactory,
  model,
  type ModelCreated,
  type Query,
} from '../src/index.js';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<Expected>(): <Actual>(
  actual: Actual,
  ...check: Equal<Actual, Expected> extends true ? [] : [never]
) => void;

export class Customer extends model(
  'customers',
  {
    id: column.id(),
    name: column.string(),
    password: column.string().nullable(),
    is_admin: column.boolean().default(false),
    settings: column.json<{ theme: string }>().nullable(),
    ...column.timestamps(),
  },
  {
    fillable: ['name', 'password', 'settings'],
    hidden: ['password'],
    globalScopes: { named: (query) => query.where('name', '!=', '') },
  },
) {
  get orders() {
    return this.hasMany(Order).constrain((query) => query.whereHas('lines').latest());
  }
  get roles() {
    return this.belongsToMany(Role)
      .withPivot({ expires_at: column.timestamp().nullable() })
      .withPivot('note')
      .withTimestamps();
  }
  get comments() {
    return this.morphMany(Comment, 'commentable');
  }
  get shout() {
    return this.name.toUpperCase();
  }
}

export class Role extends model('roles', { id: column.id(), name: column.string() }) {
  get customers() {
    return this.belongsToMany(Customer);
  }
}

export class Order extends model('orders', {
  id: column.id(),
  customer_id: column.integer(),
  total: column.decimal(10, 2),
  status: column.enum(['open', 'paid']).default('open'),
}) {
  get customer() {
    return this.belongsTo(Customer);
  }
  get lines() {
    return this.hasMany(OrderLine);
  }
  get bigLines() {
    return this.lines.where('quantity', '>', 10).orderBy('quantity');
  }
  get comments() {
    return this.morphMany(Comment, 'commentable');
  }
  scopeOver(query: Query<Order>, total: number) {
    return query.where('total', '>', total).whereHas('lines');
  }
  async pay() {
    await this.update({ status: 'paid' });
    await this.load('lines.product', 'customer');
    await Order.load([this], { lines: (query) => query.where('quantity', 1) });
    // @ts-expect-error a path is checked inside the model too
    await this.load('lines.produce');
    return this.lines.loaded.length;
  }
  static async open() {
    return this.where('status', 'open').with('lines').get();
  }
}

export class OrderLine extends model('order_lines', {
  id: column.id(),
  order_id: column.integer(),
  product_id: column.integer(),
  quantity: column.integer(),
}) {
  get order() {
    return this.belongsTo(Order);
  }
  get product() {
    return this.belongsTo(Product);
  }
  get wrong() {
    // @ts-expect-error the foreign key is not a column
    return this.belongsTo(Role, 'role_id');
  }
}

export class Product extends model('products', {
  id: column.id(),
  stock: column.bigInteger(),
  link: column
    .string()
    .nullable()
    .cast({ get: (text) => new URL(text), set: (url) => url.href }),
}) {
  get lines() {
    return this.hasMany(OrderLine, 'product_id');
  }
}

export class Comment extends model('comments', {
  id: column.id(),
  body: column.text(),
  commentable_type: column.string(),
  commentable_id: column.integer(),
}) {
  get commentable() {
    return this.morphTo('commentable', [Order, Customer]);
  }
  get misnamed() {
    // @ts-expect-error there are no such columns
    return this.morphTo('comentable', [Order]);
  }
}

class Stock extends model('stocks', { shop: column.string().primary(), sku: column.integer().primary() }) {}

// @ts-expect-error fillable names columns
model('a', { id: column.id() }, { fillable: ['name'] });
// @ts-expect-error hidden names columns
model('a', { id: column.id() }, { hidden: ['name'] });
// @ts-expect-error a global scope is checked
model('a', { id: column.id() }, { globalScopes: { a: (query) => query.where('name', 1) } });
// @ts-expect-error a default has the column's type
column.integer().default('1');

// Attributes
const order = await Order.findOrFail('1');
const customer = await Customer.findOrFail(1);
const product = await Product.findOrFail(1);
same<Order>()(order);
same<Order | undefined>()(await Order.find(1));
same<Order[]>()(await Order.open());
same<string>()(order.total);
// @ts-expect-error the check itself can fail
same<string | null>()(order.total);
same<'open' | 'paid'>()(order.status);
same<bigint>()(product.stock);
same<URL | null>()(product.link);
same<{ theme: string } | null>()(customer.settings);
same<string | null>()(customer.toJSON().created_at);
same<string>()(product.toJSON().stock);
// @ts-expect-error a hidden attribute is not serialized
String(customer.toJSON().password);
// @ts-expect-error misspelt attribute
String(order.totl);
// @ts-expect-error not a value of the enum
order.status = 'lost';
// @ts-expect-error an id is never undefined
void Order.find(undefined);
void Stock.find({ shop: 'a', sku: 1 });
// @ts-expect-error the key has two columns
void Stock.find(1);

// Creating
void Order.create({ customer_id: 1, total: 9.5 });
void Customer.forceCreate({ name: 'Ada', is_admin: true });
// @ts-expect-error a column without a default is required
void Order.create({ customer_id: 1 });
// @ts-expect-error null is not allowed there
void Order.create({ customer_id: null, total: '1' });
// @ts-expect-error a generated key is not fillable
void Order.create({ id: 1, customer_id: 1, total: '1' });
// @ts-expect-error not fillable
void Customer.create({ name: 'Ada', is_admin: true });
// @ts-expect-error not fillable
void customer.update({ is_admin: true });
// @ts-expect-error not fillable
same<Customer>()(new Customer({ is_admin: true }));
same<Customer>()(await Customer.firstOrCreate({ name: 'Ada' }));
void Order.updateOrCreate({ customer_id: 1 }, { total: '1' });
// @ts-expect-error a new order would have no total
void Order.firstOrCreate({ customer_id: 1 });
// @ts-expect-error the value has the wrong type
void Customer.firstOrCreate({ name: 1 });
// @ts-expect-error misspelt column
void Customer.firstOrCreate({ name: 'Ada', nmae: 'Ada' });
void Order.query().upsert([{ id: 1, customer_id: 1, total: '1' }], 'id', ['total']);
// @ts-expect-error a row lacks a column
void Order.query().insert([{ customer_id: 1 }]);

// Conditions
Order.where('total', '>', 5)
  .orWhere({ status: 'paid' })
  .whereIn('id', new Set([1]))
  .where((group) => group.whereNull('id'));
// @ts-expect-error misspelt column
Order.where('totl', 5);
// @ts-expect-error wrong type
Order.where('customer_id', 'one');
// @ts-expect-error wrong type after an operator
Order.query().where('customer_id', '>', true);
// @ts-expect-error undefined is no value
Order.query().where('customer_id', undefined);
// @ts-expect-error wrong type in a list
Order.query().whereIn('status', ['lost']);
// @ts-expect-error text is no list
Customer.query().whereIn('name', 'Ada');
// @ts-expect-error unknown operator
Order.where('id', '=>', 1);
// @ts-expect-error misspelt column
Order.query().orderBy('totl');
// @ts-expect-error misspelt column
Order.query().select('id', 'totl');
// @ts-expect-error wrong type
void Order.query().update({ status: 1 });

// Scopes
Order.query().scope('over', 5);
Customer.query().withoutGlobalScope('named');
// @ts-expect-error misspelt scope
Order.query().scope('ovr', 5);
// @ts-expect-error the argument has the wrong type
Order.query().scope('over', '5');
// @ts-expect-error misspelt global scope
Customer.query().withoutGlobalScope('nmed');

// Aggregates
same<string>()(await Order.query().sum('total'));
same<bigint[]>()(await Product.query().pluck('stock'));
// @ts-expect-error text has no sum
void Customer.query().sum('name');
const [group] = await Order.query()
  .groupBy('status')
  .selectCount('orders')
  .selectSum('total', 'revenue')
  .having('revenue', '>', 5)
  .get();
same<'open' | 'paid'>()(group!.status);
same<number>()(group!.orders);
same<string>()(group!.revenue);
// @ts-expect-error the column is not grouped
String(group!.total);

// Relations
same<OrderLine[]>()(await order.lines);
same<OrderLine[]>()(order.bigLines.loaded);
same<OrderLine[]>()(await order.lines().where('quantity', '>', 1).get());
same<Customer | null>()(await order.customer);
same<Order | Customer | null>()(await (await Comment.findOrFail(1)).commentable);
void order.lines().create({ product_id: 1, quantity: 1 });
void product.lines().create({ order_id: 1, quantity: 1 });
void order.comments().create({ body: 'Thanks' });
// @ts-expect-error the relation supplies only its own key
void order.lines().create({ quantity: 1 });
// @ts-expect-error the wrong model
order.customer().associate(product);

Order.with('lines.product', 'customer').with(['lines.order.customer.roles', 'comments']);
Comment.with('commentable.comments');
void order.load('lines.product');
void Order.load([order], 'lines');
Order.with({
  lines: (query) => query.where('quantity', 1).with('product'),
  'customer.roles': (query) => query.wherePivot('expires_at', null),
});
// @ts-expect-error misspelt relation
Order.with('line');
// @ts-expect-error misspelt relation after a good one
Order.query().with('lines', 'lines.produce');
// @ts-expect-error misspelt relation in a list
Order.query().with(['lines', 'costumer']);
// @ts-expect-error an attribute is no relation
Order.with('total');
// @ts-expect-error an ordinary getter is no relation
Customer.with('shout');
// @ts-expect-error only one of the models has it
Comment.with('commentable.lines');
// @ts-expect-error misspelt relation
void order.load('line');
// @ts-expect-error misspelt relation with a constraint
Order.with({ line: () => {} });
// @ts-expect-error a constraint gets the related model's query
Order.with({ lines: (query) => query.where('total', 1) });

Order.query()
  .whereHas('lines.product', (query) => query.where('stock', 0))
  .has('lines', '>', 1)
  .whereDoesntHave('comments');
// @ts-expect-error misspelt relation
Order.query().whereHas('lines.produce');
// @ts-expect-error a constraint gets the last model's query
Order.query().whereHas('lines.product', (query) => query.where('quantity', 0));

const counted = await Order.query()
  .withCount('lines', 'comments as notes')
  .withCount({ 'lines as big': (query) => query.where('quantity', '>', 9) })
  .orderBy('lines_count')
  .with('customer')
  .firstOrFail();
same<number>()(counted.lines_count);
same<number>()(counted.notes);
same<number>()(counted.big);
// @ts-expect-error it was not counted
String(counted.comments_count);
// @ts-expect-error misspelt relation
Order.query().withCount('line');
// @ts-expect-error it was not counted
Order.query().orderBy('lines_count');

const [role] = await customer.roles;
same<Date | null>()(role!.pivot.expires_at);
same<Date | null>()(role!.pivot.created_at);
same<unknown>()(role!.pivot.note);
void customer.roles().attach([1, role!], { expires_at: new Date() });
same<number[]>()((await customer.roles().sync({ 1: { note: 'a' } })).attached);
// @ts-expect-error misspelt pivot column
customer.roles().wherePivot('expire_at', null);
// @ts-expect-error wrong type for the pivot
void customer.roles().attach(1, { expires_at: 5 });
// @ts-expect-error undefined is not "all"
void customer.roles().detach(undefined);

// Factories
const customers = defineFactory(Customer, (number) => ({ name: `Customer ${number}` }), {
  states: { admin: { is_admin: true } },
});
const orders = defineFactory(Order, () => ({ customer_id: customers, total: '1.00', status: 'paid' }));
same<Customer>()(await customers.state('admin').has('orders', orders.count(2)).create());
same<Order[]>()(orders.count(2).for('customer', customer).make());
// @ts-expect-error misspelt column
defineFactory(Customer, () => ({ name: 'Ada', nmae: 'Ada' }));
// @ts-expect-error wrong type
defineFactory(Customer, () => ({ name: 1 }));
// @ts-expect-error misspelt state
customers.state('admn');
// @ts-expect-error a factory of another model
customers.has('roles', orders);

// Services and events
const service = createModelService(Order, { query: (query) => query.with('lines') });
service.afterCreated.listen((event) => same<Order>()(event.result));
service.afterIndexed.listen((event) => same<Order[]>()(event.result));
// @ts-expect-error a column without a default is required
void service.create({ customer_id: 1 });
same<string>()((await createMemoryService<{ text: string }>().read(1)).text);
declare const created: ModelCreated<Order>;
same<Order>()(created.model);

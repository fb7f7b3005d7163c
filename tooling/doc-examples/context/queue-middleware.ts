export { SendInvoice as ChargeOrder } from './common.js';

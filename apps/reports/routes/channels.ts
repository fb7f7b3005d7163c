import { Broadcast } from '@tenonjs/foundation/facades';

export default (): void => {
  Broadcast.channel('tenants.:id', (tenant, { id }) => String(tenant.id) === id);
};

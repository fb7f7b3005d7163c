import { createValidator } from '@tenonjs/validation';
import type { Workload } from '../workload.js';

const signUp = createValidator({
  name: 'required|string|min:2|max:80',
  username: 'required|string|alpha_num:ascii|max:30',
  email: 'required|email',
  password: 'required|string|min:8',
  age: 'required|integer|between:18,120',
  score: 'required|numeric|min:0',
  role: 'required|in:admin,editor,viewer',
  active: 'required|boolean',
  website: 'required|url',
  team: 'required|uuid',
});

export const check = ({ input }: { input: unknown }): Workload => ({
  operation: () => signUp.check(input),
  describe: (result: ReturnType<typeof signUp.check>) =>
    result.ok ? { data: result.data } : { failed: Object.keys(result.errors).sort() },
});

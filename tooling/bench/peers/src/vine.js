import vine from '@vinejs/vine';

const signUp = vine.compile(
  vine.object({
    name: vine.string().minLength(2).maxLength(80),
    username: vine.string().alphaNumeric().maxLength(30),
    email: vine.string().email(),
    password: vine.string().minLength(8),
    age: vine.number().withoutDecimals().range([18, 120]),
    score: vine.number().min(0),
    role: vine.enum(['admin', 'editor', 'viewer']),
    active: vine.boolean(),
    website: vine.string().url(),
    team: vine.string().uuid(),
  }),
);

export const check = ({ input }) => ({
  operation: () => signUp.tryValidate(input),
  describe: ([error, data]) =>
    error
      ? { failed: error.messages.map(({ field }) => field).sort((a, b) => a.localeCompare(b)) }
      : { data },
});

export { createValidator } from './create-validator.js';
export type { RuleOutput } from './rule-output.js';
export { ValidationError } from './validation-error.js';
export type { Rules, ValidationIssue, ValidationResult, Validator } from './validator.js';

export {
  describeConstraints,
  Ensure,
  validateObject,
  validateObjectAsync,
  type ClassDescriptor,
  type ConstraintViolation,
} from './constraints.js';
export { createValidator } from './create-validator.js';
export { DnsResolver } from './dns-resolver.js';
export { enumOf } from './enum-of.js';
export * from './matchers.js';
export { autoParse } from './prepare-input.js';
export type { RuleOutput } from './rule-output.js';
export { RuleRegistry } from './rule-registry.js';
export { validateEvent } from './validate-event.js';
export { ValidationError } from './validation-error.js';
export type {
  CustomRule,
  CustomRules,
  Rule,
  RuleContext,
  Rules,
  RuleValidator,
  ValidationIssue,
  ValidationResult,
  Validator,
  ValidatorOptions,
} from './validator.js';

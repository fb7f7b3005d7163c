import { isFilled } from '../values.js';
import * as when from './conditions.js';
import { noParameters } from './parameters.js';
import { checkThat, type RuleDefinition } from './rule.js';

function demand(
  predicate: string,
  test: (value: unknown) => boolean,
): (condition: when.Condition) => RuleDefinition {
  return (condition) => ({
    checksPresence: true,
    build(use) {
      const { holds, words } = condition(use);
      if (condition === when.always) return checkThat(use, predicate, test);
      return checkThat(use, predicate + words, (value, position) => test(value) || !holds(position));
    },
  });
}

const required = demand('is required', isFilled);
const present = demand('must be present', (value) => value !== undefined);
const missing = demand('must not be present', (value) => value === undefined);
const prohibited = demand('must be empty', (value) => !isFilled(value));
const accepted = demand('must be accepted', (value) => when.ACCEPTED.has(value));
const declined = demand('must be declined', (value) => when.DECLINED.has(value));
const excluded = (condition: when.Condition): RuleDefinition => ({
  ...demand('is left out', () => false)(condition),
  excludes: true,
});

const marker: RuleDefinition = {
  build(use) {
    noParameters(use);
    return undefined;
  },
};

export const PRESENCE_RULES = {
  bail: marker,
  nullable: marker,
  sometimes: marker,
  filled: demand('must have a value', (value) => value === undefined || isFilled(value))(when.always),
  required: required(when.always),
  required_if: required(when.otherIs('when', true)),
  required_unless: required(when.otherIs('unless')),
  required_if_accepted: required(when.otherAccepted),
  required_if_declined: required(when.otherDeclined),
  required_with: required(when.anyFilled),
  required_with_all: required(when.allFilled),
  required_without: required(when.anyEmpty),
  required_without_all: required(when.allEmpty),
  present: present(when.always),
  present_if: present(when.otherIs('when')),
  present_unless: present(when.otherIs('unless')),
  present_with: present(when.anyPresent),
  present_with_all: present(when.allPresent),
  missing: missing(when.always),
  missing_if: missing(when.otherIs('when')),
  missing_unless: missing(when.otherIs('unless')),
  missing_with: missing(when.anyPresent),
  missing_with_all: missing(when.allPresent),
  prohibited: prohibited(when.always),
  prohibited_if: prohibited(when.otherIs('when')),
  prohibited_unless: prohibited(when.otherIs('unless')),
  prohibited_if_accepted: prohibited(when.otherAccepted),
  prohibited_if_declined: prohibited(when.otherDeclined),
  prohibits: prohibited(when.anyFilled),
  accepted: { ...accepted(when.always), output: 'boolean' },
  accepted_if: accepted(when.otherIs('when')),
  declined: { ...declined(when.always), output: 'boolean' },
  declined_if: declined(when.otherIs('when')),
  exclude: excluded(when.always),
  exclude_if: excluded(when.otherIs('when', true)),
  exclude_unless: excluded(when.otherIs('unless')),
  exclude_with: excluded(when.anyPresent),
  exclude_without: excluded(when.anyEmpty),
} satisfies Record<string, RuleDefinition>;

import { acceptsMail, hasAddress } from '../dns-lookups.js';
import { writtenOf } from '../values.js';
import { hostOf, isEmailAddress, isIpv4, isIpv6, isUrl } from './addresses.js';
import { flagsOf, hasFlag, listParameters, noParameters } from './parameters.js';
import { compilePhpPattern } from './php-pattern.js';
import { checkThat, type Check, type RuleDefinition, type RuleUse } from './rule.js';
import { timeZoneTest } from './time-zones.js';

type TextRule = RuleDefinition & { readonly output: 'text' };
type TextTest = (text: string) => boolean;

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const MAC = /^(?:[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}[\da-f]{2}|[\da-f]{4}(?:\.[\da-f]{4}){2})$/i;
const LOOK_ALIKE_SCRIPTS = [
  /\p{sc=Latin}/u,
  /\p{sc=Cyrillic}/u,
  /\p{sc=Greek}/u,
  /\p{sc=Armenian}/u,
  /\p{sc=Cherokee}/u,
];
const EMAIL_SHAPES: Readonly<Record<string, { test: TextTest }>> = {
  spoof: { test: (text) => LOOK_ALIKE_SCRIPTS.filter((script) => script.test(text)).length < 2 },
  strict: /^[^"@]+@[^[.]+\./,
  filter: /^[!#-~]+@[a-z\d-]+\.[a-z\d.-]+$/i,
  filter_unicode: /^[^"@]+@[a-z\d-]+\.[a-z\d.-]+$/i,
};
const URL_SCHEMES =
  'http https ftp ftps sftp ws wss ssh git svn irc ircs ldap ldaps redis rediss rtmp rtsp s3 smb imap nntp telnet webcal'.split(
    ' ',
  );

function textRule(
  prepare: (use: RuleUse) => [predicate: string, test: TextTest, confirm?: Check['confirm']],
  takesNumbers: boolean,
): TextRule {
  return {
    output: 'text',
    build(use) {
      const [predicate, test, confirm] = prepare(use);
      const check = checkThat(use, predicate, (value) => {
        if (typeof value === 'string') return test(value);
        const text = takesNumbers ? writtenOf(value) : undefined;
        return text !== undefined && test(text);
      });
      return { ...check, confirm };
    },
  };
}

function format(what: string, test: TextTest | RegExp, takesNumbers = false): TextRule {
  return textRule((use) => {
    noParameters(use);
    return [`must be ${what}`, typeof test === 'function' ? test : (text) => test.test(text)];
  }, takesNumbers);
}

function characters(what: string, ascii: RegExp, anyScript: RegExp, takesNumbers = true): TextRule {
  return textRule((use) => {
    const pattern = hasFlag(use, 'ascii') ? ascii : anyScript;
    return [`may hold only ${what}`, (text) => pattern.test(text)];
  }, takesNumbers);
}

function regex(wanted: boolean): TextRule {
  return textRule((use) => {
    const pattern = compilePhpPattern(use);
    return ['is not in the expected format', (text) => pattern.test(text) === wanted];
  }, true);
}

function affix(words: string, method: 'startsWith' | 'endsWith', wanted: boolean): TextRule {
  return textRule((use) => {
    const listed = listParameters(use, 'starts_with:a,b').filter(Boolean);
    return [`${words}: ${listed.join(', ')}`, (text) => listed.some((part) => text[method](part)) === wanted];
  }, true);
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

export const PATTERN_RULES = {
  regex: regex(true),
  not_regex: regex(false),
  alpha: characters('letters', /^[a-z]+$/i, /^[\p{L}\p{M}]+$/u, false),
  alpha_num: characters('letters and digits', /^[a-z\d]+$/i, /^[\p{L}\p{M}\p{N}]+$/u),
  alpha_dash: characters('letters, digits, dashes and underscores', /^[\w-]+$/, /^[\p{L}\p{M}\p{N}_-]+$/u),
  starts_with: affix('must start with one of', 'startsWith', true),
  ends_with: affix('must end with one of', 'endsWith', true),
  doesnt_start_with: affix('must not start with', 'startsWith', false),
  doesnt_end_with: affix('must not end with', 'endsWith', false),
  ascii: format('ASCII text', /^\p{ASCII}*$/u),
  lowercase: format('in lower case', (text) => text === text.toLowerCase()),
  uppercase: format('in upper case', (text) => text === text.toUpperCase()),
  base64: format('Base64 text', (text) => text.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(text)),
  hex_color: format('a hexadecimal color', /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i),
  json: format('JSON text', (text) => succeeds(() => JSON.parse(text)), true),
  ip: format('an IP address', (text) => isIpv4(text) || isIpv6(text)),
  ipv4: format('an IPv4 address', isIpv4),
  ipv6: format('an IPv6 address', isIpv6),
  mac_address: format('a MAC address', MAC),
  ulid: format('a ULID', /^[0-7][\dA-HJKMNP-TV-Z]{25}$/i),
  timezone: textRule((use) => ['must be the name of a time zone', timeZoneTest(use)], false),
  uuid: textRule((use) => {
    const versions = flagsOf(use, '0,1,2,3,4,5,6,7,8,nil,max'.split(','));
    const fits =
      (text: string) =>
      (version: string): boolean =>
        version === 'max'
          ? /^[f-]+$/i.test(text)
          : version === 'nil' || version === '0'
            ? /^[0-]+$/.test(text)
            : text[14] === version;
    return [
      'must be a UUID',
      (text) => UUID.test(text) && (versions.length === 0 || versions.some(fits(text))),
    ];
  }, false),
  email: textRule((use) => {
    const flags = flagsOf(use, ['rfc', 'dns', ...Object.keys(EMAIL_SHAPES)]);
    const shapes = flags.flatMap((flag) => EMAIL_SHAPES[flag] ?? []);
    const test: TextTest =
      shapes.length === 0
        ? isEmailAddress
        : (text) => isEmailAddress(text) && shapes.every((shape) => shape.test(text));
    if (!flags.includes('dns')) return ['must be an email address', test];
    const confirm = (text: string): Promise<boolean> =>
      acceptsMail(text.slice(text.lastIndexOf('@') + 1), use.dns);
    return ['must be an email address at a domain that takes mail', test, confirm];
  }, false),
  active_url: textRule((use) => {
    noParameters(use);
    const schemes = new Set(URL_SCHEMES);
    const confirm = (text: string): Promise<boolean> => hasAddress(hostOf(text), use.dns);
    return ['must be a URL whose host exists', (text) => isUrl(text, schemes), confirm];
  }, false),
  url: textRule((use) => {
    const listed = use.parameters === undefined ? URL_SCHEMES : listParameters(use, 'url:https');
    const schemes = new Set(listed.map((scheme) => scheme.toLowerCase()));
    return ['must be a URL', (text) => isUrl(text, schemes)];
  }, false),
};

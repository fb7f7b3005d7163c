const ATOMS = /^[\w!#$%&'*+/=?^`{|}~\u00a1-\uffff-]+(?:\.[\w!#$%&'*+/=?^`{|}~\u00a1-\uffff-]+)*$/;
const QUOTED = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/;
const PLAIN_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:\.[a-z\d]+)*$/i;
const LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;
const INVISIBLE = /(?! )[\p{C}\p{Z}]/u;
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const URL_SHAPE =
  /^([a-z][a-z\d+.-]*):\/\/(?:[^\s/?#@\\]*@)?(\[[^\]]*\]|[^\s/?#:@\\]+)(?::(\d{1,5}))?(?:[/?#][^\s<>"\\\p{Cc}]*)?$/iu;

/** RFC 5321's mailbox, with the international characters of RFC 6531. */
export function isEmailAddress(text: string): boolean {
  if (text.length < 64 && PLAIN_EMAIL.test(text)) return true;
  const at = text.lastIndexOf('@');
  if (at < 1 || at > 64 || text.length > 254 || INVISIBLE.test(text)) return false;
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
  if (!ATOMS.test(local) && !QUOTED.test(local)) return false;
  if (!domain.startsWith('[') || !domain.endsWith(']'))
    return domain.split('.').every((label) => LABEL.test(label));
  return domain.startsWith('[IPv6:') ? isIpv6(domain.slice(6, -1)) : isIpv4(domain.slice(1, -1));
}

export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.slice(text.lastIndexOf(':') + 1);
  const halves = (isIpv4(tail) ? `${text.slice(0, -tail.length)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

export function hostOf(url: string): string {
  return URL_SHAPE.exec(url)?.[2] ?? '';
}

export function isUrl(text: string, schemes: ReadonlySet<string>): boolean {
  const [, scheme = '', host = '', port = '0'] = URL_SHAPE.exec(text) ?? [];
  if (!schemes.has(scheme.toLowerCase()) || Number(port) > 65_535) return false;
  if (host.startsWith('[')) return isIpv6(host.slice(1, -1));
  return host
    .replace(/\.$/, '')
    .split('.')
    .every((label) => /^[\p{L}\p{M}\p{N}\p{So}_-]+$/u.test(label));
}

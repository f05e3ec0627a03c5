import ipaddr from 'ipaddr.js';

/** What a limit "per IP" counts by. An IPv6 client has a whole /64 to pick addresses from. */
export function networkOf(address = ''): string {
  if (!ipaddr.isValid(address)) return '';
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}

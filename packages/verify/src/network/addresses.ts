/** The IPv4 ranges that IANA keeps for special purposes, and multicast: none is a public server. */
const SPECIAL_V4: readonly (readonly [string, number])[] = [
  ["0.0.0.0", 8],
  ["10.0.0.0", 8],
  ["100.64.0.0", 10],
  ["127.0.0.0", 8],
  ["169.254.0.0", 16],
  ["172.16.0.0", 12],
  ["192.0.0.0", 24],
  ["192.0.2.0", 24],
  ["192.88.99.0", 24],
  ["192.168.0.0", 16],
  ["198.18.0.0", 15],
  ["198.51.100.0", 24],
  ["203.0.113.0", 24],
  ["224.0.0.0", 3],
];

/** Whether text is the IP address of a host on the public internet. Anything that cannot be read is not. */
export function isPublicAddress(address: string): boolean {
  return address.includes(":") ? isPublicV6(address) : isPublicV4(address);
}

/** Whether a URL's host is a name that the public DNS could have, and no IP address. */
export function isPublicName(hostname: string): boolean {
  const name = hostname.replace(/\.+$/, "");
  return name.includes(".") && !/^[0-9.]+$|^\[|\.(localhost|local|internal|arpa)$/.test(name);
}

function isPublicV4(address: string): boolean {
  const number = parseV4(address);
  return (
    number !== undefined &&
    SPECIAL_V4.every(([start, bits]) => (number ^ (parseV4(start) ?? 0)) >>> (32 - bits) !== 0)
  );
}

function parseV4(address: string): number | undefined {
  const parts = address.split(".");
  // A leading zero makes a part octal to some readers.
  if (parts.length !== 4 || !parts.every((part) => /^(0|[1-9][0-9]{0,2})$/.test(part) && Number(part) < 256))
    return undefined;
  return parts.reduce((number, part) => number * 256 + Number(part), 0);
}

/** Only 2000::/3 is global. Within it, Teredo and 6to4 can lead to any IPv4 address, and two ranges are for examples. */
function isPublicV6(address: string): boolean {
  if (!/^[0-9a-f:.]+$/i.test(address) || !URL.canParse(`https://[${address}]`)) return false;
  const [first = 0, second = 0] = address.split(":").map((group) => Number.parseInt(group || "0", 16));
  if (first === 0x2001) return second >= 0x200 && second !== 0xdb8;
  return first >= 0x2000 && first < 0x3fff && first !== 0x2002;
}

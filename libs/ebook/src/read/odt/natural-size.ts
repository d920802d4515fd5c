interface Size {
  width: number;
  height: number;
}

const TWIPS_PER_INCH = 1440;
const INCHES_PER_METRE = 39.37;
/** What word processors assume of a picture that states no resolution. */
const USUAL_DPI = 96;
const JPEG = { application: 0xe0, frames: [0xc0, 0xc1, 0xc2] };

/**
 * A picture's size in twips at the resolution that it states. sharp cannot tell: it is
 * asynchronous, and reports 72 dpi for a file that states none.
 */
export function naturalSize(bytes: Buffer): Size | undefined {
  try {
    const size = read(bytes);
    return size && size.width > 0 && size.height > 0 ? size : undefined;
  } catch (error) {
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}

function read(bytes: Buffer): Size | undefined {
  const start = bytes.toString('latin1', 0, 44);
  if (start.startsWith('\x89PNG')) return ofPng(bytes);
  if (start.startsWith('\xff\xd8')) return ofJpeg(bytes);
  if (start.startsWith('GIF')) return inTwips(bytes.readUInt16LE(6), bytes.readUInt16LE(8));
  if (start.startsWith('BM')) {
    const dpi = bytes.readInt32LE(38) / INCHES_PER_METRE;
    return inTwips(bytes.readInt32LE(18), Math.abs(bytes.readInt32LE(22)), dpi);
  }
  if (!start.endsWith(' EMF')) return undefined;
  // Its frame is in hundredths of a millimetre.
  const side = (at: number): number => bytes.readInt32LE(at + 8) - bytes.readInt32LE(at);
  return inTwips(side(24), side(28), 2540);
}

function ofPng(bytes: Buffer): Size {
  let dpi = 0;
  for (let at = 8; at + 17 <= bytes.length; at += bytes.readUInt32BE(at) + 12) {
    const chunk = bytes.toString('latin1', at + 4, at + 8);
    if (chunk === 'IDAT') break;
    if (chunk === 'pHYs' && bytes[at + 16] === 1)
      dpi = bytes.readUInt32BE(at + 8) / INCHES_PER_METRE;
  }
  return inTwips(bytes.readUInt32BE(16), bytes.readUInt32BE(20), dpi);
}

function ofJpeg(bytes: Buffer): Size | undefined {
  let dpi = 0;
  for (let at = 2; bytes[at] === 0xff; at += bytes.readUInt16BE(at + 2) + 2) {
    if (JPEG.frames.includes(bytes[at + 1])) {
      return inTwips(bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5), dpi);
    }
    if (bytes[at + 1] === JPEG.application && bytes.toString('latin1', at + 4, at + 8) === 'JFIF') {
      // The unit is none, inches or centimetres.
      dpi = bytes.readUInt16BE(at + 12) * ([0, 1, 2.54][bytes[at + 11]] ?? 0);
    }
  }
  return undefined;
}

function inTwips(width: number, height: number, dpi = 0): Size {
  const scale = TWIPS_PER_INCH / (dpi > 1 ? dpi : USUAL_DPI);
  return { width: width * scale, height: height * scale };
}

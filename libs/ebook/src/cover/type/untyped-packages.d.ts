/** The part of the package that covers use. It ships no types. */
declare module 'harfbuzzjs' {
  interface Handle {
    destroy(): void;
  }

  interface Face extends Handle {
    upem: number;
  }

  export interface Font extends Handle {
    setVariations(axes: Record<string, number>): void;
    glyphToPath(glyph: number): string;
  }

  interface TextBuffer extends Handle {
    addText(text: string): void;
    setDirection(direction: 'ltr' | 'rtl'): void;
    setLanguage(language: string): void;
    guessSegmentProperties(): void;
    /** Glyph, advance and offsets, in font units. */
    json(): { g: number; ax: number; dx: number; dy: number }[];
  }

  export interface HarfBuzz {
    createBlob(bytes: Uint8Array): Handle;
    createFace(blob: Handle, index: number): Face;
    createFont(face: Face): Font;
    createBuffer(): TextBuffer;
    shape(font: Font, buffer: TextBuffer, features?: string): void;
  }

  const ready: Promise<HarfBuzz>;
  export default ready;
}

/** The decoder alone: the package's index also loads an encoder three times its size. */
declare module 'wawoff2/decompress.js' {
  export default function decompress(woff2: Uint8Array): Promise<Uint8Array>;
}

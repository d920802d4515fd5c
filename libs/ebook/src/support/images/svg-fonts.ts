import sharp from 'sharp';

const FONT_FILES = [
  'source-sans-3/400Regular/SourceSans3_400Regular.ttf',
  'source-sans-3/400Regular_Italic/SourceSans3_400Regular_Italic.ttf',
  'source-sans-3/700Bold/SourceSans3_700Bold.ttf',
  'eb-garamond/400Regular/EBGaramond_400Regular.ttf',
  'eb-garamond/400Regular_Italic/EBGaramond_400Regular_Italic.ttf',
  'eb-garamond/700Bold/EBGaramond_700Bold.ttf',
];

let offered: Promise<void> | undefined;

/**
 * Makes the fonts that the service ships known to the SVG renderer, which otherwise draws boxes on
 * a machine with none. sharp takes a font file only to draw text, and keeps it for the process.
 */
export function offerFonts(): Promise<void> {
  return (offered ??= (async () => {
    for (const file of FONT_FILES) {
      const fontfile = require.resolve(`@expo-google-fonts/${file}`);
      await sharp({ text: { text: 'a', fontfile } })
        .raw()
        .toBuffer();
    }
  })());
}

/** An element on one line, or nothing if it would be empty. */
export function line(name: string, attributes: string, content: string): string {
  return content && `<${name}${attributes}>${content}</${name}>\n`;
}

/** An element round other blocks, or nothing if it would be empty. */
export function container(name: string, attributes: string, content: string): string {
  return content && `<${name}${attributes}>\n${content}</${name}>\n`;
}

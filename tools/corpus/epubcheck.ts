import { execFile } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';

/** Prints "index, tab, message" for each error. EPUBCheck's own command takes one file a start. */
const LAUNCHER = String.raw`
import com.adobe.epubcheck.api.EpubCheck;
import com.adobe.epubcheck.util.WriterReportImpl;
import java.io.*;

public class CheckEpubs {
  public static void main(String[] paths) throws Exception {
    PrintStream out = new PrintStream(System.out, true, "UTF-8");
    for (int index = 0; index < paths.length; index++) {
      StringWriter log = new StringWriter();
      PrintWriter writer = new PrintWriter(log, true);
      try {
        new EpubCheck(new File(paths[index]), new WriterReportImpl(writer)).doValidate();
      } catch (RuntimeException failure) {
        writer.println("FATAL: " + failure);
      }
      for (String line : log.toString().split("\\R")) {
        if (line.startsWith("ERROR") || line.startsWith("FATAL")) out.println(index + "\t" + line);
      }
    }
  }
}`;

const JAVA_OPTIONS = [
  '-Xss8m',
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  '-Duser.language=en',
];

/** EPUBCheck's errors for each path, none for a valid book. Warnings are left out. */
export async function checkEpubs(paths: string[]): Promise<Map<string, string[]>> {
  const errors = new Map(paths.map((path) => [path, [] as string[]]));
  if (paths.length === 0) return errors;
  const folder = await mkdtemp(join(tmpdir(), 'epubcheck-'));
  try {
    const launcher = join(folder, 'CheckEpubs.java');
    await writeFile(launcher, LAUNCHER);
    const { stdout } = await promisify(execFile)(
      'java',
      [...JAVA_OPTIONS, '-cp', findJar(), launcher, ...paths.map((path) => resolve(path))],
      { maxBuffer: Infinity },
    );
    for (const [, index, message] of stdout.matchAll(/^(\d+)\t(.*)$/gm)) {
      errors.get(paths[Number(index)])?.push(message);
    }
    return errors;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Debian's command is a link to the jar; other packages keep a script near it. */
function findJar(): string {
  if (process.env.EPUBCHECK_JAR) return process.env.EPUBCHECK_JAR;
  const jar = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'epubcheck'))
    .filter((command) => existsSync(command))
    .map((command) => realpathSync(command))
    .flatMap((command) => [
      command,
      join(dirname(command), 'epubcheck.jar'),
      join(dirname(command), '../libexec/epubcheck.jar'),
      join(dirname(command), '../share/java/epubcheck.jar'),
    ])
    .find((path) => path.endsWith('.jar') && existsSync(path));
  if (!jar)
    throw new Error('EPUBCheck was not found. Install it, or set EPUBCHECK_JAR to its jar.');
  return jar;
}

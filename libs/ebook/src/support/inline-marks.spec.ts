import { STYLE } from '../model/source/runs';
import { runsOf } from './inline-marks';

it.each([
  ['***Come home.***', 'Come home.', STYLE.strong | STYLE.emphasis],
  ['*...and then*', '...and then', STYLE.emphasis],
  ['*¿Vienes?*', '¿Vienes?', STYLE.emphasis],
  ['*(softly)*', '(softly)', STYLE.emphasis],
  ['*** END ***', '*** END ***', 0],
  ['***THE END***', '***THE END***', 0],
  ['2 *(3)* 4', '2 *(3)* 4', 0],
])('reads the marks of %s', (typed, atom, styles) => {
  expect(runsOf(typed)).toMatchObject([{ atom, styles }]);
});

import { fold } from '../../typography';

/** Common given names of many countries, without those that are everyday words, such as Rose and Will. */
const NAMES = `aaron abdul abigail adam adrian ahmad ahmed aisha alan albert alberto alejandro alessandro
alex alexander alexandra alexandre ali alice alicia alison amanda amelia amit amy ana anders andre andrea
andreas andrew andy angela anita ann anna anne annie anthony antoine antonio arjun arthur ashley barbara
ben benjamin bernard beth betty bob brandon brenda brian bruce bruno camille carl carla carlos carmen
caroline carolyn catherine charles charlie charlotte chloe chris christina christine christopher claire
clara claudia colin connor cory craig cynthia dan daniel daniela danielle dave david deborah debra denise
dennis diana diane diego donald donna dorothy doug douglas dylan eduardo edward eleanor elena eli
elisabeth elizabeth ellen emily emma eric erica erik erin ethan eva evan evelyn fatima felix fernando
fiona francesca francesco francisco francois fred gabriel gabriela gary geoffrey george gerald giovanni
giulia giuseppe gordon graham greg gregory hannah hans harold harry hassan helen helena henry hugo ian
ibrahim ingrid irene isaac isabel isabella isabelle ivan jacob jacqueline jacques jake james jamie jan
jane janet jason javier jean jeff jeffrey jennifer jenny jeremy jesse jessica jill jim joan joanna joao
joe joel johan johannes john jon jonas jonathan jorge jose joseph josh joshua joyce juan judith judy
julia julian julie julien justin karen karl kate katherine kathleen kathryn katie keith kelly ken
kenneth kevin kim kimberly klaus kyle larry lars laura lauren lawrence leah lena leo leonardo liam linda
lisa liz louis louise luca lucas lucia lucy luis lukas luke lydia manuel marc marco marcos marcus
margaret maria marie mario marion marta martha martin mary matt matteo matthew matthias maya megan
melanie melissa michael michel michele michelle miguel mike mohamed mohammad mohammed molly monica
muhammad nancy naomi natalia natalie nathalie nathan neil nicholas nick nicolas nicole nina noah nora
oliver olivia olivier omar oscar owen pablo pamela paolo patricia patrick paul paula paulo pedro peter
phil philip philippe pierre piotr priya rachel rafael rahul raj ralph ravi raymond rebecca ricardo
richard rick rob robert roberto rodrigo roger ron ronald ross roy russell ruth ryan sabine sally sam
samantha samuel sandra sara sarah scott sean sebastian sergio sharon simon simone sofia sophia sophie
stefan stephanie stephen steve steven stuart susan suzanne sylvia tara teresa thomas tim timothy tina
tobias todd tom tomasz tony travis tyler vanessa veronica victor victoria vincent walter wayne wendy
william wolfgang zach zachary zoe
александр александра алексей анастасия анатолий андрей анна антон артём борис вадим валерий василий
вера виктор виктория владимир вячеслав галина дарья денис дмитрий евгений екатерина елена иван игорь
илья ирина кирилл константин лев людмила максим марина мария михаил наталья никита николай олег ольга
павел пётр светлана сергей татьяна фёдор юлия юрий`;

let names: Set<string> | undefined;

export function isGivenName(word: string): boolean {
  names ??= new Set(fold(NAMES).split(/\s/));
  return names.has(fold(word));
}

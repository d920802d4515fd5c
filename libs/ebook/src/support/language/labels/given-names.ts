import { fold } from '../../typography';

/** Common given names of many countries, without those that are everyday words, such as Rose and Will. */
const NAMES = `
aaron abby abdul abdullah abhishek abigail adam aditya adrian adriana agnieszka ahmad ahmed aidan
aisha akash alan albert alberto alec alejandro alessandro alex alexander alexandra alexandre
alexandru alexis alfred ali alice alicia alison allison alyssa amanda amelia amir amit amy ana
ananya anders andre andrea andreas andrei andres andrew andy angela angelo anil anita anjali ankit
ann anna anne annie anthony antoine anton antonio anya ariel arjun arnaud arthur arun ashley audrey
ayesha barbara barry beatriz becky ben benedict benjamin bernard bernardo beth bethany betty bianca
blake bob brad bradley brandon brenda brendan brett brian brianna bridget brittany bruce bruno bryan
budi caitlin caleb callum cameron camila camille carl carla carlos carmen caroline carolyn carrie
casey cassandra cassie catherine cathy cecilia cedric charlene charles charlie charlotte cheryl
chloe chris christina christine christoph christopher cindy claire clara clare claude claudia
claudio clayton cody colin connie connor corey cory courtney craig cristian cristina curtis cynthia
damian damien dan dana daniel daniela danielle danny darren dave david debbie deborah debra deepak
denise dennis derek devin dewi diana diane diego dieter dimitri divya dmitry dominic dominik donald
donna dorothy doug douglas duncan dustin dylan eddie edgar eduardo edward edwin eileen elaine
eleanor elena eli elias elijah elisa elisabeth elise elizabeth ella ellen ellie elliot elliott emil
emilia emilie emilio emily emma emmanuel enrique eric erica erik erika erin ernesto esther ethan
etienne eugene eva evan evelyn fabian fabio fatima federico felipe felix fernanda fernando filip
fiona florian frances francesca francesco francisco franco francois fred frederic frederick gabriel
gabriela gabriella gabrielle gareth garrett gary gaurav gavin gemma geoff geoffrey george gerald
gerard gillian gina giovanni giulia giuseppe glenn gordon graham greg gregory guilherme guillaume
guillermo gustavo gwen hailey haley hanna hannah hans harold harry hassan hector heidi helen helena
helene henri henrik henrique henry hilary hiroshi howard hugh hugo hussein ian ibrahim ignacio igor
ines ingrid irene irina isaac isabel isabella isabelle isaiah ivan jackie jacob jacqueline jacques
jaime jake jakob jakub james jamie jan jane janet janice jared jason javier jean jeanne jeff jeffrey
jenna jennifer jenny jeremy jerome jerry jess jesse jessica jessie jill jillian jim jimmy joan
joanna joanne joao jocelyn joe joel joey johan johann johanna johannes john johnny jon jonah jonas
jonathan jorge jose josef joseph josephine josh joshua josiah joyce juan judith judy jules julia
julian juliana julie julien julio justin kaitlyn karen karina karl karthik katarzyna kate katharina
katherine kathleen kathryn kathy katie katrina katy kayla keith kelly kelsey ken kendra kenneth
kerry kevin khalid kieran kim kimberly kirsten klaus kris krishna kristen kristin kristina kurt kyle
larry lars laura lauren laurent laurie lawrence leah leandro leila lena leo leon leonard leonardo
leslie leticia lewis liam lillian linda lindsay lindsey lisa liz logan lorenzo lori lorraine louis
louise luca lucas lucia luciana lucy luis luisa luiz lukas luke lydia lynn maarten madeleine
madeline madison magdalena maggie mahmoud malcolm manish manuel marc marcel marcelo marcin marco
marcos marcus marek margaret margot maria mariana marianne marie marilyn mario marion marissa markus
marta martha martin mary mateo mateus mateusz mathew mathias mathieu matt matteo matthew matthias
maureen maurice mauricio maxime maximilian maya meg megan meghan mehmet melanie melissa meredith
michael michaela michal michel michele michelle miguel mikael mike mikhail miranda miriam mitch
mitchell mohamed mohammad mohammed molly monica muhammad mustafa nadia nancy naomi natalia natalie
natasha nate nathalie nathan nathaniel neha neil nicholas nick nicola nicolas nicole niels nigel
nikhil niklas nikolai nina noah noel nora olga oliver olivia olivier omar oscar owen pablo pamela
paolo pascal patrice patricia patrick paul paula pauline paulo pavel pawel pedro pete peter petra
phil philip philippe phillip phoebe pierre pieter piotr pooja pradeep prakash pranav priya putri
quentin rachael rachel rafael rahul raj rajesh rakesh ralph ramesh ramon raphael raquel raul ravi
raymond rebecca renata renato rene renee rhys ricardo richard rick rita rob robert roberto rodney
rodrigo roger rohan rohit roland ron ronald ronan rory rosalind rosie ross roy ruben russell ruth
ryan sabine sabrina sachin sally sam samantha samir samuel sandeep sandra sanjay sara sarah sasha
scott sean sebastian sergio seth shane shannon sharon shaun shawn sheila shelby shirley shreya
siddharth silvia simon simone siobhan siti sofia sonia sophia sophie spencer sreya stacey stacy
stefan stefano stephan stephane stephanie stephen steve steven stewart stuart sunil suresh susan
susanna susanne suzanne sven sylvia tamara tanya tara tatiana taylor ted teresa tessa theo theodore
theresa thiago thierry thomas tiago tiffany tim timo timothy tina tobias toby todd tom tomasz tommy
tony tracy travis trevor tristan tyler ursula valentina valerie vanessa varun veronica vicki vicky
victor victoria vijay vikram viktor vincent vinicius vishal vivek vivian vladimir walter wayne wendy
wesley william wolfgang xavier yasmin yuki yusuf yves yvonne zach zachary zack zainab zoe
александр александра алексей анастасия анатолий андрей анна антон артём борис вадим валерий василий
вера виктор виктория владимир вячеслав галина дарья денис дмитрий евгений екатерина елена иван игорь
илья ирина кирилл константин лев людмила максим марина мария михаил наталья никита николай олег ольга
павел пётр светлана сергей татьяна фёдор юлия юрий`;

let names: Set<string> | undefined;

export function isGivenName(word: string): boolean {
  names ??= new Set(fold(NAMES).trim().split(/\s/));
  return names.has(fold(word));
}

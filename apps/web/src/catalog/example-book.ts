const MANUSCRIPT = `
# The Tide Table

The almanac for our harbour was printed once a year, in November, on a press that lived behind the chandler's and was older than the sea wall. It gave the hour of every high water to come, and in ninety years it had never been wrong.[^proud]

So when the new edition announced a high tide for *thirteen o'clock* on the ninth of March, nobody thought to blame the printer. The fishermen read the line twice, looked at the water, and asked one another what a person ought to wear.

The printer knew perfectly well what had happened. She had set that page by candlelight with a cold coming on, and a figure 1 had strayed in from the column next door. She meant to say so. But the baker had already ordered extra flour, and the school had declared a holiday, and it is hard to correct a thing that people are looking forward to.

# The Ninth of March

By noon the whole town was on the quay. The tide, which had not read the almanac, was a long way out and still going.

The church clock struck twelve. An hour went by, as hours do. Then it struck one, and the sexton, who had been up in the tower since breakfast with a hammer and a sense of occasion, struck the other twelve himself.

Nothing came in. The sand lay shining for a mile, further than anyone had ever had the leisure to notice, and after a while a child climbed down the ladder and walked out on it. Then everybody did. They found an anchor, two spoons, and the steps of a harbour that had been there before theirs. Somebody made up a verse:

> The sea was asked for one o'clock,\\
> And sent its kind regrets;\\
> We walked out past the furthest rock\\
> And dined among the nets.

# Errata

That evening the printer set a small slip of paper, to be pasted inside every cover. *For thirteen,* it said, *read three.*

She printed four hundred, and stacked them by the door, where they are still.

* * *

The almanac has had one mistake in it every year since. She chooses it in October, with great care, and tells no one which it is.

[^proud]: The sea had been wrong twice, but had not been asked to apologise.
`;

const DETAILS = {
  title: 'The Thirteenth Hour',
  subtitle: 'A very short story',
  author: 'Anonymous',
  genre: 'LITERARY_FICTION',
  language: 'en',
  description:
    'A misprint in a tide table gives a harbour town an hour that it never had. This sample ' +
    'shows chapters, verse and a note; read it, change it, and remove it when you are done.',
};

export function exampleForm(): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(DETAILS)) form.set(name, value);
  form.set('manuscript', new File([MANUSCRIPT], 'sample.md'));
  return form;
}

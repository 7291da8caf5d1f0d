// Which words are rivals in each language. The model file has the result, so the checker needs none of this.
const sets = (text) =>
  text
    .split(/\s*[,\n]\s*/)
    .filter(Boolean)
    .map((set) => set.split(' ').map((each) => (each === '-' ? '' : each)))

/**
 * - `soundAlike` and `sameClass`: sets of words, each a rival of the others.
 * - `number` and `ending`: sets of endings, with `-` for none. Words that differ only by two of a set are rivals.
 * - `small`: the words that get left out, or left in.
 * - `alarms`: how many suspects in 1,000 words the fitting sites may give, real errors included. It sets the threshold.
 * - `frequent`: well-known slips, each as the wrong word, the right one and its weight in the fit. Mining finds too few.
 *   `the+a a` is a word too many.
 * - `missing`: what the slips in which such a word is left out weigh in the fit, where all slips weigh about 1,200.
 * - `modernise` gives an old book's text today's spelling.
 */
export const languages = {
  en: {
    missing: 200,
    frequent:
      sets(`you your 150, - to 400, the+a a 15, a+the the 15, the+your your 5, the+this this 4, its it's 20, it's its 20, then than 15, that than 10, an and 10, and an 10, to too 8, is it 10, it is 10, their there 8, there their 8,
 your you're 8, form from 8, lead led 5, send sent 8, build built 8`),
    alarms: 0.3,
    soundAlike:
      sets(`its it's, your you're you, their there they're they, then than, to too two, lose loose, affect effect, affects effects,
      whose who's, were where we're, lets let's, weather whether, choose chose, advice advise, principle principal, accept except,
      of off, know now no, who how, through though thought thorough, quite quiet, passed past, lead led, write right, brake break,
      peace piece, here hear, whole hole, be by, an and, dependent dependant, complement compliment, sight site cite, which witch,
      breath breathe, bare bear, waist waste, weak week, whit with, loosing losing, preform perform, it it's, that that's, we we're`),
    sameClass:
      sets(`is are, was were, has have, does do, doesn't don't, isn't aren't, hasn't haven't, this these, that those, be is been being,
      be are, ran run, began begun begin, came come, became become, wrote written write, took taken take, gave given give, saw seen see,
      did done do, went gone go, broke broken break, chose chosen, knew known know, made make, found find, kept keep, held hold,
      shown show showed, got get, left leave, thought think, brought bring, paid pay, said say, told tell, child children, threw thrown throw`),
    number: sets('- s, - es, y ies'),
    ending: sets(
      `- s ed ing, e es ed ing, y ies ied ying, - ly, d t, ds t, s 's, - 's, e ion, - ion, nt nce, - ped ping, - ted ting, - ning`
    ),
    small: 'a an the to of in on for is are be it that and with as by have'.split(' ')
  },
  fr: {
    missing: 40,
    frequent: sets(
      'a à 50, à a 20, ou où 15, où ou 8, ce se 10, se ce 10, sur sûr 6, du dû 6, et est 10, est et 8, on ont 6, son sont 6, ces ses 5, des dès 5'
    ),
    alarms: 0.92,
    elides: true,
    soundAlike:
      sets(`a à as, ou où, ce se, ces ses c'est, son sont, on ont, et est, peu peut peux, la là, sa ça, sur sûr, du dû, des dès, quel qu' quelle,
      voir voire, quand quant, ni n', près prêt, tout tous, leur leurs, mais mes met, dans d'en, sans s'en, soit soi, fait fais faits, c' s', parti partie`),
    sameClass:
      sets(`le la les, un une, ce cet cette ces, du de des, au aux, son sa ses, mon ma mes, ton ta tes, notre nos, votre vos, il ils elle elles,
      est sont, a ont, ai a, était étaient, sera seront, soit soient, peut peuvent, doit doivent, va vont vas, fait font, veut veux, celui celle ceux celles,
      tout toute tous toutes, nouveau nouvel nouvelle nouveaux nouvelles, lequel laquelle lesquels lesquelles, qui que, permet permettent`),
    number: sets('- s, - x, al aux, e ent'),
    ending:
      sets(`é ée és ées er ez, é e, er e, e es ent, - e es s, i ie is ies it, ir i, ai ais ait aient, ons ont, a ont, a as, if ive ifs ives, el elle els elles,
      eux euse euses, er ère ers ères, en enne ens ennes, al ale aux ales, et ète ets ètes, t ssent, d dent, ant ent, l lle, t te`),
    small: "de à le la les un une des en que est et pour ne du d' l'".split(' ')
  },
  de: {
    missing: 20,
    frequent: sets(
      'das dass 120, dass das 50, ein einen 30, einen ein 15, ein eine 25, eine ein 20, einen einem 15, einem einen 15, eine einen 15, den dem 15, dem den 12, zu zur 12, in im 12, wir wird 8, wird wir 8, seid seit 5, wen wenn 6, den denn 8, sie die 6, die sie 6'
    ),
    alarms: 0.22,
    keepsCase: true,
    modernise: (text) =>
      text
        .replace(/\b(da|mu|lä|la|wu|bi|pa|fa|verge|Schlo|Ku)ß/gi, '$1ss')
        .replace(/\bth(?=[aäuüe][a-zäöü]*\b)/g, 't')
        .replace(/\bTh(?=ür|at\b|eil|rän|al\b|or\b)/g, 'T'),
    soundAlike: sets(
      'das dass, seit seid, wen wenn, den denn, man mann, wieder wider, war wahr, viel fiel, als wie, ist isst, im in ihm ihn, vom von, zum zur zu, am an, wir wird, and und, mit mir, sie die, nicht nichts, auch auf aus, sich sie, sind sin'
    ),
    sameClass:
      sets(`der die das den dem des, ein eine einen einem einer eines, ist sind, wird werden, hat haben, kann können kannst, muss müssen musst,
      wird wurde würde, werden wurden worden, gibt geben, enthält enthalten, darf dürfen, will wollen, dich dir, mich mir, beim bei`),
    number: sets('- n, - s, - e, - en'),
    ending: sets('- e en em er es, t en, t st, t te, t et, t n, e t'),
    small: 'zu der die das den ein eine in ist und sich von mit es wird werden für auf Sie'.split(' ')
  },
  es: {
    missing: 30,
    frequent: sets(
      'esta está 40, está esta 12, mas más 30, un una 25, una un 25, el la 12, la el 12, la las 15, las la 10, los las 8, las los 8, que qué 15, como cómo 15, es en 10, en es 10, a ha 10, ha a 8, este esté 8, si sí 6, se si 6'
    ),
    alarms: 0.42,
    modernise: (text) =>
      text.replace(/(?<!\p{L})(?:[áóéúÁ]|fué|fuí|vió|dió)(?!\p{L})/gu, (word) =>
        word.normalize('NFD').replace('\u0301', '')
      ),
    soundAlike: sets(
      'a ha, e he, hay ahí ay, haber a, hecho echo, haya halla, tuvo tubo, ves vez, sino si, porque porqué, es en, y e, o u, de del, a al, se es, por para'
    ),
    sameClass:
      sets(`el la los las lo, un una uno unos unas, este esta estos estas esto, ese esa esos esas eso, es son, ha han has, le les, al el, del el,
      algún alguna alguno, ningún ninguna, primer primero primera, fue fueron, su sus, tu tus`),
    number: sets('- s, - es, - n, ón ones, z ces'),
    ending: sets('o a os as, a e, ar a ado, er e ido, ir e ido, a as an, e es en, ó ado, ará ara, ó o, á án'),
    small: 'de a el la los las un una en que se es y por con para'.split(' ')
  }
}

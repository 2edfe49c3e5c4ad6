# How a label names each quantity: `words` in English, Spanish, French and Portuguese, as a pattern
# for text without case, accents or punctuation; `symbols` as the IPCC prints them; and the kind of
# `unit`, which decides where no word does. A `strict` quantity cannot have another kind of unit.

recovered: {words: 'recover\w*|recuper\w*|flared|capt\w+|torche\w*|(metano|ch4) (quem|queim)\w*', symbols: R}
sludge: {words: 'sludge|lodos?|boues?|lamas?|fangos?', symbols: S Nsludge Smass}
sludge_factor: {words: 'k ?rem', symbols: Krem, unit: mass/mass}
desludged: {words: 'desludg\w*|compl\w+|vaciad\w*|vidang\w*'}
removed: {words: '(tow|n) ?rem|remov\w*|remoc\w*|elimin\w*|abattement'}
factor: {words: 'emission factor|fa[ct]+o?e?u?r d[e ]? ?emis\w*|ef|fe', unit: mass/mass}
effluent_factor: {words: 'efflu\w*|efluente\w*|discharg\w*|descarga|vertido|rejets?', unit: mass/mass}
plant_factor: {words: 'plants?|plantas?|stations?|etar?|ptar|direct', unit: mass/people}
amount: {words: 'amount|waste|cantidad|residu\w*|quantit\w*|dechets?|tonnage', unit: mass, strict: true}
population: {words: 'population|poblacion|populacao|habitant\w*|inhabitants', symbols: P, unit: people, strict: true}
per_person: {words: 'per capita|por habitante|par habitant|generation rate', symbols: MSWp, unit: mass/people}
dry_matter: {words: 'dry matter|materia seca|matiere seche', symbols: dm DM}
fossil: {words: 'fos+il\w*', symbols: FCF}
carbon: {words: 'carbon[eo]?|(teneur en|contenido de|teor de) c', symbols: CF CL}
oxidation: {words: 'ox[iy]da\w*', symbols: OF OX}
composition: {words: 'composi\w*|share|part|participa\w*|propor\w*', symbols: WF}
burning_share: {words: 'p ?frac|(popula|pobla)\w*.* (burn|quem|brul|queim)\w*|(who|que|qui) (burn|quem|brul|queim)\w*', symbols: Pfrac}
burnt_share: {words: 'b ?frac|burn(t|ed)|quemad\w*|brule\w*|queimad\w*', symbols: Bfrac}
capacity: {words: 'b[o0]|maxim\w+', symbols: Bo B0}
mcf: {words: 'mcf|fcm|(methane|metano) correc\w*|correc\w* (de|du|do|para) ?(el )?(methane|metano)|anaerobically', symbols: MCF FCM}
industrial_factor: {words: 'ind ?com|industri\w*|co discharg\w*', symbols: I}
bod: {words: 'bod5?|dbo5?|cbo5?|oxygen demand', unit: mass/people}
organics: {words: 'tow|organi\w*', unit: mass, strict: true}
group: {words: 'income|ingresos?|revenus?|renda|urban\w*|urbain\w*|rural\w*', symbols: U}
utilisation: {words: 'utili[sz]a\w*|uso|use|usage|cobertura|coverage|connected|served|share|part|not on septic', symbols: T Tplant}
product: {words: 'produc\w*|output|processed', symbols: P Pi, unit: mass, strict: true}
wastewater: {words: 'wastewater (generat|outflow|volume)\w*|volum\w*|outflow', symbols: W Wi, unit: volume/mass, strict: true}
cod: {words: 'cod|dqo|dco|cqo|oxygen demand|organic content', unit: mass/volume, strict: true}
nitrogen: {words: 'tn|nitrog\w*|azote', unit: mass/volume, strict: true}
in_protein: {words: 'f ?(rac ?)?npr|(nitrogen\w*|nitrogenio|azote|n) .*protein\w*', symbols: Fnpr}
non_consumed: {words: '(non|no|nao) (con|consum\w*|consomm\w*)|fnon con'}
household: {words: 'n ?hh|household|hogar\w*|menag\w*|domestic products'}
consumed: {words: 'fpc|fra\w+ (of|de|da) protein\w* consum\w*'}
protein: {words: 'protein\w*', unit: mass/people}
docf: {words: 'doc ?f|cod ?f|decompos\w*|descompon\w*|dissimil\w*'}
doc: {words: 'doc|cod|degrad\w*'}
rate: {words: 'k|(decay|generation) (rate )?constant|constante|tasa de generacion de metano'}
half_life: {words: 'half life|vida media|demi vie|meia vida'}
methane_share: {words: '(ch4|methane|metano) .*(gas|gaz|biogas|biogaz)', symbols: F}
delay: {words: 'delay|retardo|delai|atraso'}
disposed: {words: '(to|a|en|para) (swds|sed\w*|landfills?|vertederos?|decharges?|aterros?)|dispos\w*|landfilled|deposit\w*', unit: ratio, strict: true}
food: {words: 'food|aliment\w*|comida'}
garden: {words: 'garden|jard[i]\w*|verts?'}
paper: {words: 'pap(er|el|ier)'}
wood: {words: 'wood|made[i]?ra|bois'}
textiles: {words: 'text\w*'}
nappies: {words: 'napp\w*|diaper\w*|panal\w*|couches?|fraldas?'}
inert: {words: 'inert\w*|plastic\w*'}
bulk: {words: 'bulk|msw|rsu|dsm|municipa\w*'}
managed: {words: '(?<!un)(?<!no )(?<!non )(?<!nao )(managed|gestionad\w*|control\w*|geree?s?|gerid\w*|sanitar\w*)'}
semi_aerobic: {words: 'semi ?aerob\w*'}
deep: {words: '(?<!poco )(?<!peu )(?<!pouco )(deep|profund\w*|profonde?s?)'}
shallow: {words: 'shallow|(poco|peu|pouco) prof\w*|ras[oa]s?|somer\w*'}
uncategorised: {words: 'uncategori\w*|(no|non|nao) (categori|clas)\w*'}

### The phrases of hadronbox in French. A model made them from en.ftl, and no native speaker has checked them.

## The language

language-code = fr
language-name = Français
language-decimal-sign = ,
list-and = { $others } et { $last }
list-comma = { $first }, { $second }
sentence = { $words }.

## The cover of the page. These phrases stand on one line each, and have no variants.

cover-title = hadronbox : un gaz chaud de hadrons
cover-motto = Un gaz chaud de hadrons à observer et à bousculer, en toute confiance
cover-loading = Chargement
cover-unpacking = Décompression
cover-filling = Remplissage de la boîte
cover-graphics = Démarrage de l'affichage
cover-interrupted = L'affichage a été interrompu et redémarre
cover-update = Utilisez Chrome ou Edge 98, Firefox 113, Safari 16.4 ou une version plus récente.
cover-no-webassembly = Ce navigateur n'a pas WebAssembly, ou celui-ci est désactivé.
cover-no-vectors = Le WebAssembly de ce navigateur n'a pas d'instructions vectorielles.
cover-too-old = Ce navigateur est trop ancien pour décompresser et exécuter le programme.
cover-no-webgl = Ce navigateur n'offre pas WebGL2, qui dessine le gaz. Activez l'accélération graphique dans ses paramètres et rechargez la page, ou essayez un autre navigateur.
cover-damaged = Ce fichier est tronqué ou endommagé. Téléchargez-le ou copiez-le de nouveau.
cover-no-graphics = l'affichage ne démarre pas
cover-failed = hadronbox a échoué : { $cause }. Rechargez la page : elle vous proposera de reprendre votre simulation.

## The menus. The first six stand in the top bar, and must be short.

menu-file = Fichier
menu-scenarios = Scénarios
menu-lessons = Leçons
menu-view = Affichage
menu-help = Aide
menu-all-controls = Réglages
menu-file-about = Ouvrir, enregistrer, copier un lien, reprendre une simulation
menu-scenarios-about = Des boîtes et des collisions prêtes à lancer
menu-lessons-about = Des leçons guidées de quelques minutes
menu-view-about = Langue, accessibilité, mode projecteur, couleurs et plage des graphiques
menu-help-about = Gestes et touches (F1)
menu-all-controls-about = Afficher ou masquer interrupteurs et valeurs de la boîte (B)
menu-open = Ouvrir…
menu-continue = Reprendre une simulation
menu-copy-link = Copier le lien
menu-copy-link-about = Un lien qui montre ce gaz à cet instant, avec tout ce que vous lui avez fait.
menu-share = Afficher le lien en code QR…
menu-save-run = Enregistrer la simulation
menu-save-scenario = Enregistrer le déroulé comme scénario
menu-save-picture = Enregistrer l'image (PNG)
menu-end-clip = Arrêter le clip
menu-record-clip = Filmer un clip (GIF, 20 s au plus)
menu-own-tab = Ouvrir dans un onglet à part
menu-own-tab-about = La page hôte peut bloquer les téléchargements et le plein écran.
menu-choose-folder = Choisir le dossier d'enregistrement…
menu-folder = Dossier : { $file }
menu-projector = Mode projecteur
menu-projector-about = Grand texte et thème clair. Une télécommande de présentation peut alors masquer l'écran.
menu-light = Thème clair
menu-large-text = Grand texte
menu-full-screen = Plein écran
menu-colour-by = Colorer par
menu-flashes = Éclairs aux réactions
menu-trails = Traces
menu-momenta = Espace des impulsions
menu-replicas = Copies périodiques
menu-replicas-about = La boîte n'a pas de parois. Elle est entourée de copies d'elle-même, et les particules réagissent à travers ses faces.
menu-reset-camera = Recentrer la caméra
menu-span = Plage tracée
menu-span-last-change = L'effet du dernier changement
menu-span-whole = Toute la simulation
menu-span-200 = Les 200 derniers fm/c
menu-span-30 = Les 30 derniers fm/c
colouring-species = Espèce
colouring-charge = Charge
colouring-energy = Énergie cinétique

## The user's own choices

own-language = Langue
own-language-note = Les traductions en japonais, allemand, espagnol et français ont été faites par un modèle. Aucun locuteur natif ne les a vérifiées.
own-save-catalogue = Enregistrer ces textes pour les traduire
own-save-catalogue-about = Traduisez le fichier dans un éditeur de texte, puis déposez-le sur la fenêtre.
own-access = Accessibilité
own-describe = Décrire le gaz
own-sound = Son des réactions
own-sound-about = Il crépite comme un compteur Geiger. Quatre fois plus de réactions donnent deux fois plus de clics.
own-reduced-motion = Animation réduite
own-reduced-motion-about = La page démarre en pause, sans éclairs aux réactions ni mouvements de caméra.
own-letter-keys = Raccourcis à une seule touche
own-letter-keys-about = Désactivez-les si vous dictez ou pressez des touches par mégarde.
own-forget = Revenir aux réglages de l'appareil
own-forget-about = Oublie vos choix de langue, de thème, de taille du texte et d'animation.

## A link as a QR code

share-title = Lien et code QR
share-link = Lien
share-link-about = Vous pouvez mettre ici tout autre lien.
share-code = Code QR du lien
share-copy = Copier
share-local = Les autres appareils n'ont pas accès à cette adresse. Mettez l'adresse web de la page devant le #.
share-too-long = Ce lien est trop long pour un code QR, limité à { $most } caractères. Copiez-le plutôt.
share-without-view = Avec la leçon et la vue, le lien était trop long pour un code QR. Celui-ci ne contient que le gaz.

## The layout

layout-menu = Menu
layout-menu-about = Fichiers, scénarios, leçons, affichage et vitesse
layout-box = Boîte
layout-plots = Courbes
layout-controls = Réglages
layout-box-about = Les particules d'une boîte
layout-plots-about = Les mesures sur toutes les boîtes
layout-controls-about = Interrupteurs, expériences et valeurs de la boîte
layout-blank = L'écran est masqué. Cliquez ou appuyez sur B pour continuer.
region-bar = Menus et lecteur
region-stage = Le gaz
region-lesson = Leçon
region-welcome = À essayer
region-summary = Résumé

## The player

player-restart = Relancer
player-pause = Pause
player-play = Lire
player-step = Pas
player-undo = Annuler
player-redo = Refaire
player-step-about = Avancer de { $time } fm/c (.)
player-undo-about = Annuler : { $change } (Ctrl-Z)
player-redo-about = Refaire : { $change } (Ctrl-Y)
player-speed = Vitesse
player-speed-about = Vitesse : le temps simulé en une seconde. Elle ne change aucun résultat. Si les particules risquent de scintiller, elles sont dessinées plus petites, puis, à haute vitesse, en une suite d'images fixes.
player-lagging = Cet ordinateur est à son maximum. Réduisez le nombre ou la taille des boîtes pour accélérer.
player-speed-label-about = La vitesse de lecture
player-speed-value = { $speed } fm/c par s
timeline = Chronologie
timeline-computing = calcul { $percent } %
timeline-reading = lecture { $percent } %
timeline-rewind = Reculer
timeline-about = Glissez vers un instant passé. Lisez pour revoir la même chose, ou faites un changement pour obtenir une autre suite.
timeline-marker = { $action }, à { $time } fm/c
timeline-conserved = ✔ Énergie et charges sont conservées
timeline-conserved-about = Dans chaque boîte, l'énergie et l'impulsion ont gardé leurs { $digits } premiers chiffres ; le reste vient des arrondis. Le nombre baryonique et la charge sont exacts. Vos propres apports ne sont pas comptés.

## The time and the temperature

reading-time-about = 1 fm/c est le temps que met la lumière à parcourir un femtomètre : 3,3 × 10⁻²⁴ s.
reading-no-temperature = Pas de température
reading-too-few = T : effectif faible
reading-cell-none = Cellule : pas de T
reading-cell-about = La moyenne des pentes inverses de { $species } dans la cellule centrale. Elle n'apparaît que tant que la cellule est thermique.
reading-temperature-averaged = Moyenne des pentes inverses de { $species }, pondérées par leur précision, dans { $boxes ->
    [one] { $boxes } boîte
   *[other] { $boxes } boîtes
  } de { $from } à { $to } fm/c. Ce n'est une vraie température que si elles concordent. 100 MeV valent 1,2 × 10¹² K.
reading-temperature-now = Moyenne des pentes inverses de { $species }, pondérées par leur précision, dans { $boxes ->
    [one] { $boxes } boîte
   *[other] { $boxes } boîtes
  } à cet instant. Ce n'est une vraie température que si elles concordent. 100 MeV valent 1,2 × 10¹² K.
reading-melts = ⚠ la vraie matière fond à { $temperature } MeV
reading-melts-short = ⚠ fond
reading-melts-about = Au-delà d'environ { $temperature } MeV, la vraie matière fond en quarks et en gluons, et les antibaryons et les hadrons étranges comptent. Ce modèle reste un gaz de ses { $count } espèces à toute température.

## The verdict

verdict-thermal = Thermique
verdict-chemical = Chimie
verdict-balance = Bilan
verdict-thermal-about = Équilibre thermique : toutes les espèces ont des spectres droits de même pente inverse, qui est alors la température, et le gaz est le même partout et dans toutes les directions. Les spectres d'un gaz quantique doivent plutôt avoir la forme de Fermi ou de Bose.
verdict-chemical-about = Équilibre chimique : les densités sont stationnaires et les fugacités sont celles du gaz libre. Si toutes les réactions sont actives, elles valent 1.
verdict-balance-about = Bilan détaillé : chaque réaction a lieu aussi souvent que son inverse.
verdict-measured = Mesuré de { $from } à { $to } fm/c, compte tenu des erreurs statistiques et de la petite taille de la boîte.
verdict-here = Ici : { $reason }.
verdict-answer = { $part } : { $status }
verdict-line = { $part } : { $status } ; { $reason }.
verdict-no-balance = ⚠ Bilan rompu : { $reason }
verdict-switched-off = À l'arrêt : { $reactions }
verdict-thermal-yes = À l'équilibre thermique
verdict-yes = À l'équilibre
verdict-no = Hors équilibre
verdict-steady = Stationnaire, mais hors équilibre
verdict-too-few = Statistique insuffisante
verdict-measuring = Mesure…
cell-yes = Cellule près de l'équilibre
cell-no = Cellule hors équilibre
cell-too-few = Cellule trop vide
cell-thermal-about = La cellule centrale est dite thermique si sa pression le long du faisceau égale celle en travers.
cell-chemical-about = Elle est à l'équilibre chimique si elle a autant de pions que le gaz libre de même énergie et de mêmes charges.
cell-about = Mesuré à cet instant dans { $count } collisions, à 20 % et aux erreurs statistiques près.
frozen-not-yet = En expansion
frozen-chemically = Chimie gelée
frozen-wholly = Entièrement gelé
frozen-yields = Abondances
frozen-collisions = Collisions
frozen = gel
frozen-keeps-up = suivent
frozen-idle = aucune réaction de ce type n'a lieu
frozen-ratio = { $ratio } fois le taux d'expansion
frozen-ratio-but = { $ratio } fois le taux d'expansion ; déjà gelés : { $species }
frozen-but = { $since } ; pas encore : { $species }
frozen-from-start = en retard sur l'expansion dès le début
frozen-since-at = depuis { $time } fm/c, à { $temperature } MeV
frozen-since = depuis { $time } fm/c

## The gas in words

summary-playing = Le temps est de { $time } fm/c, et la simulation est en cours.
summary-paused = Le temps est de { $time } fm/c, et la simulation est en pause.
summary-temperature = La température est de { $temperature } MeV.
summary-rough-temperature = La température est d'environ { $temperature } MeV.
summary-no-temperature = Le gaz n'a pas encore de température.
summary-particles = Il y a { $count ->
    [one] { $count } particule
   *[other] { $count } particules
  }. Les plus courantes : { $species }.
summary-rate = Nombre de réactions par fm/c : environ { $rate }.
summary-expanding = La boîte grandit et mesure maintenant { $volume } fm³.
summary-twin = Un jumeau évolue à côté, avec ce changement : { $action }.
summary-spectators = Parmi les nucléons, { $count } sont des spectateurs, que rien n'a heurtés.
summary-cell = La cellule centrale contient { $energy } GeV et { $baryons } baryons nets par fm³.
summary-cell-box = À côté tourne une boîte dans un état antérieur de cette cellule, avec { $count } particules.
news-playing = Lecture en cours.
news-paused = En pause à { $time } fm/c.
news-change = Fait : { $change }.
news-undone = Annulé : { $change }.

## The middle of the window

stage-gas = Gaz
stage-map = Carte des flux
stage-hadrons = Hadrons
stage-gas-about = Les particules d'une boîte (A)
stage-map-about = Quelle espèce se change en quelle autre, et à quel taux (A)
stage-hadrons-about = Chaque hadron, sa nature et ses collisions (A)
stage-show = Voir
stage-show-about = Le gaz, la carte des flux, les hadrons, un gros plan ou une tranche
stage-close-up = Gros plan
stage-close-up-about = Voir au ralenti la prochaine réaction d'un type. Un clic sur un éclair fait de même.
stage-momenta = Impulsions
stage-momenta-about = Dessine chaque particule à son impulsion, et non à sa position. Les lentes sont près du centre. Des cercles marquent la surface d'une mer de Fermi.
stage-twin = Jumeau
stage-twin-about = Voir la boîte « et si… » près de la nôtre
stage-beam = Selon le faisceau
stage-beam-about = Regarder le long du faisceau, où l'on voit la forme du recouvrement des noyaux
stage-cell-box = Boîte de la cellule
stage-cell-box-about = Remplit une boîte d'un gaz thermique qui a l'énergie et les charges actuelles de la cellule centrale, et la fait tourner à côté de la collision
stage-cell-alone = Cette boîte seule
stage-cell-alone-about = Fait tourner seule la boîte de la cellule, avec tous les graphiques et réglages. Annuler ramène la collision.
stage-slice = Tranche
stage-slice-about = Ne voir qu'une fine tranche de la boîte (L)
stage-slice-depth = Position de la tranche
stage-slice-depth-about = Déplacer la tranche de l'arrière vers l'avant
stage-next = Voir la prochaine…
stage-elastic = Diffusion élastique
scene = La boîte
scene-about = Une des boîtes. Glissez pour la tourner, pincez pour zoomer, touchez une particule ou un éclair.
scene-keys = Les flèches la font tourner, + et − zooment, et F suit une particule.
scene-no-places = Ce fichier ne donne pas la position de ses particules.
scene-this-run = Cette simulation
scene-what-if = Et si : { $action }
scene-cell-box = La cellule de { $time } fm/c, en boîte
legend-spectators = spectateurs { $count }
legend-spectators-about = Les nucléons que rien n'a encore heurtés sont gris. Toutes les autres particules forment la boule de feu. Le petit cube est la cellule centrale, de 5 fm d'arête.
nuclei = Noyaux
nuclei-about = Choisir les deux noyaux et leur énergie
nuclei-projectile = Projectile
nuclei-target = Cible
nuclei-momentum = Impulsion
nuclei-momentum-about = L'impulsion de chaque nucléon du projectile, sur une cible au repos. L'image montre le référentiel où tous deux vont aussi vite.
nuclei-measured = Comme dans une expérience
nuclei-measured-about = Les collisions centrales dont les graphiques finaux peuvent montrer les points mesurés
nuclei-impact = Paramètre d'impact en fm
nuclei-impact-about = Le paramètre d'impact b est la distance à laquelle passent les centres des deux noyaux. À 0, le choc est frontal.
nuclei-least-impact = b minimal
nuclei-largest-impact = b maximal
legend-antiparticle = antiparticule
legend-annihilation = annihilation, création
legend-multi-particle = prod. multiple
legend-decay = désintégration (croît), formation (décroît)
legend-collision = collision
legend-blocked = bloquée
legend-stride = env. 1 sur { $count } visible
legend-species = Espèce { $species }
legend-count = { $count } dans la boîte.
legend-usage = Un clic la masque, un deuxième l'isole, un troisième montre tout.
followed = Suivi : { $particle }
followed-just-now = À l'instant : { $reaction }
followed-facts = Masse { $mass } MeV, impulsion { $momentum } MeV/c, âge { $age } fm/c
followed-first-facts = Masse { $mass } MeV, impulsion { $momentum } MeV/c, encore aucune réaction
followed-mass-about = Une particule à vie brève n'a pas de masse précise. Voici la sienne.
followed-let-go = Lâcher
followed-next = Réaction suiv.
followed-next-about = Avance jusque-là, puis attend (N)
followed-see = La voir
followed-see-about = Cette réaction en gros plan
followed-card = Sa fiche
close-up-back = Revenir au gaz
close-up-again = Revoir
close-up-time = Instant du gros plan
close-up-time-before = { $time } fm/c avant
close-up-time-after = { $time } fm/c après
close-up-about = Les flèches sont les impulsions. Les hadrons réagissent à distance, aussi loin que porte leur section efficace. Les autres réactions de ces particules sont omises.
close-up-energy = Énergie (MeV)
close-up-charge = Charge
close-up-baryons = Baryons
close-up-strangeness = Étrangeté
close-up-before = Avant
close-up-after = Après

## The reaction map

map = La carte
map-key = Flèches : réactions par fm/c. Points : flux net. Cliquez sur une flèche pour la basculer.
map-about = Une flèche suit la particule transformée ; sa lettre désigne le partenaire qui arrive ou qui part. Sa largeur est la racine carrée de son taux dans une boîte. L'aire d'un disque est le nombre de particules. La diffusion élastique ne change rien et n'a pas de flèche. Dans le gaz de hadrons complet, ouvrez une famille pour voir ses réactions internes.
map-fold = Replier { $species }
map-arrow = { $reaction } : { $rate } par fm/c
map-switch-off = Cliquez pour l'arrêter.
map-switch-on = Cliquez pour l'activer.
map-node = Disque { $species }
map-members = Cliquez pour voir ses membres.
map-card = Cliquez pour voir sa fiche.
map-off = arrêt

## A hadron's card. Each of the five headings stands before its own words.

card-hadron = Hadron
card-pair = Section efficace de
card-first = Premier partenaire
card-second = Second partenaire
card-made-of = Contient
card-has = Porte
card-mass = Masse
card-lives = Vit
card-decays = Se désintègre
card-mixture = un quark et son propre antiquark, dans un mélange de saveurs.
card-quarks = { $count ->
    [1] un quark { $flavour }
    [2] deux quarks { $flavour }
   *[other] trois quarks { $flavour }
  }
card-antiquarks = { $count ->
    [1] un antiquark { $flavour }
    [2] deux antiquarks { $flavour }
   *[other] trois antiquarks { $flavour }
  }
card-down = d
card-up = u
card-strange = s
card-charm = c
card-bottom = b
card-charge = une charge { $value }
card-baryon-number = un nombre baryonique { $value }
card-strangeness = une étrangeté { $value }
card-spin = un spin { $value }
card-sharp-mass = { $mass } MeV, soit { $ratio } fois celle du proton.
card-broad-mass = environ { $mass } MeV, soit { $ratio } fois celle du proton. Sa largeur est de { $width } MeV.
card-stable = tant que rien ne l'absorbe. Dans ce modèle, il ne se désintègre jamais.
card-lifetime = { $time } fm/c en moyenne, soit { $seconds } × 10⁻²⁴ s.
card-only-decay = toujours en { $products }.
card-several-decays = en { $products }.
card-other-decays = autres ({ $percent } %)

## The controls. Their column has room for about 36 characters.

welcome-lessons = Suivre une leçon :
welcome-lesson-about = Une leçon guidée de quelques minutes. Le menu Leçons en propose d'autres.
reactions-main-on = Production multiple : en marche
reactions-main-off = Production multiple : à l'arrêt
reactions-main-rate = { $rate } par fm/c
reactions-main-rate-about = Le taux de production multiple dans une boîte.
reactions-reverse = et son inverse
reactions-rate-about = { $reaction }, par fm/c dans une boîte
reactions = Réactions
reactions-unit = par fm/c et par boîte
reactions-unit-about = Le taux de chaque réaction dans le sens direct (→) et inverse (←). À l'équilibre, les deux sont égaux : c'est le bilan détaillé.
reactions-unfold = Déplier { $reaction }
reactions-channel-about = Cette voie seule
reactions-direction-about = Cliquez pour ne basculer que ce sens. Cela rompt le bilan détaillé.
reactions-broken = Le bilan détaillé est rompu : { $reason }.
factors = Plus ou moins souvent
factors-changed = Plus ou moins souvent ({ $count } modif.)
factors-about = Multiplie les taux dans les deux sens. Le gaz se stabilise plus ou moins vite, mais dans le même état.
factors-group = Groupe
factors-channel = Voie
factors-all-channels = Toutes ses voies
factors-slider = Facteur sur ces réactions
factors-reset = Rétablir
factors-mixed = mixte
experiments = Expérience
experiments-heat = Chauffer
experiments-compress = Comprimer
experiments-pions = + pions
experiments-cool = Refroidir
experiments-expand = Détendre
experiments-proton = + p rapide
experiments-heat-about = Augmente l'énergie cinétique d'un quart (H)
experiments-compress-about = Réduit le volume d'un cinquième. Le travail fourni chauffe le gaz.
experiments-pions-about = Un pion pour 10 fm³, à une température de 100 MeV
experiments-cool-about = Réduit l'énergie cinétique d'un cinquième (C)
experiments-expand-about = Augmente le volume d'un quart. Le gaz fournit un travail et refroidit.
experiments-proton-about = Injecte un proton de 20 GeV
experiments-twin = Pointillés : un jumeau ({ $action } à { $time } fm/c).
experiments-end-twin = Finir le « et si… »
experiments-what-if = Et si…
experiments-what-if-about = Dédoubler ici la simulation, avec un seul changement, et comparer les courbes.
expansion-hubble = Hubble
expansion-bjorken = Bjorken
expansion-stop = Arrêter
expansion-hubble-about = Libère le gaz : dès maintenant, toutes les arêtes de la boîte grandissent, comme dans l'Univers.
expansion-bjorken-about = Libère le gaz : dès maintenant, une arête de la boîte grandit, comme entre deux noyaux qui s'éloignent.
expansion-stop-about = Met fin à l'expansion. La boîte garde sa taille actuelle.
expansion-time = Arête doublée en
expansion-time-about = Une arête qui grandit gagne sa longueur initiale à chaque durée de ce genre. Une durée plus courte donne une expansion plus rapide.
expansion-faster = expansion deux fois plus rapide
expansion-slower = expansion deux fois plus lente
statistics = Statistique quantique
statistics-about = Un baryon ne peut entrer dans un état occupé, et un méson le préfère. Sans cela, les particules ignorent les états des autres.
statistics-counts = Bloquées : { $rate } par fm/c, soit { $percent } %. Réactions : { $ratio } fois le nombre classique.
statistics-too-crowded = Un gaz si dense réagirait en réalité plus vite.
statistics-counts-about = Une réaction est bloquée si un baryon devait entrer dans un état occupé. Une croix orange en marque certaines dans la boîte.
box = Boîte
box-paper = Séries de l'article…
box-paper-about = Les volumes et les densités simulés par Sasaki (2001)
box-own-table = Votre table de hadrons, à { $count ->
    [one] { $count } espèce
   *[other] { $count } espèces
  }
box-full = Gaz de hadrons complet
box-full-about = Tous les hadrons légers et étranges sous 2 GeV, avec leurs antiparticules. Sinon, la boîte a les 18 espèces de l'article.
box-more = Plus
box-restart = Relancer avec ces valeurs
box-restart-about = Lance une nouvelle simulation. Annuler ramène celle-ci.
box-volume = Volume
box-volume-about = Un noyau de plomb fait environ 1300 fm³.
box-baryon-density = Densité de baryons
box-baryon-density-about = Les noyaux ont 0,16 baryon par fm³.
box-energy-density = Densité d'énergie
box-energy-density-about = Masses au repos comprises. Les noyaux ont 0,15 GeV/fm³.
box-seed = Graine
box-seed-about = Fixe les nombres aléatoires. Même graine, même simulation.
box-boxes = Nombre de boîtes
box-boxes-about = Une boîte est dessinée ; les courbes sont la moyenne de toutes. En ajouter lisse les courbes et ralentit le calcul.
box-breaking = Ceci rompt le bilan détaillé :
box-earlier-about = L'ancien modèle de l'article. Sa production directe de pions n'a pas d'inverse.
box-limit = Limite d'absorption (mb)
box-limit-about = Plafonne la section efficace de formation d'une résonance, sans toucher à sa désintégration.
box-nucleons = Partir de nucléons
box-nucleons-about = Protons et neutrons rapides portent toute l'énergie.
box-thermal = Partir de l'équilibre
box-thermal-about = Les particules sont tirées selon le gaz libre.
box-pions = Partir de pions
box-pions-about = Les pions portent toute l'énergie, et il n'y a aucun baryon.
box-sound = Avec une onde sonore
box-sound-about = Les deux moitiés s'écoulent l'une vers l'autre jusqu'à 0,2 c. Le son demande une boîte de nombreux libres parcours.
box-shock = En tube à choc
box-shock-about = La moitié gauche est quatre fois plus dense que la droite.
box-quantum = Partir d'un gaz quantique
number-ambiguous = « { $text } » peut se lire de deux façons. Écrivez { $first } ou { $second }.
number-not-whole = « { $text } » doit être un nombre entier.
number-out-of-range = « { $text } » est refusé ; les valeurs permises vont de { $low } à { $high }.
number-none = « { $text } » n'est pas un nombre. Écrivez-le comme 0.25 ou 0,25.
files-lay-over = Superposer un fichier…
files-lay-over-about = Trace un autre fichier de particules sur les mêmes graphiques, pour les comparer.
files-take-away = Les retirer
files-edges = Arêtes de la boîte
files-edges-guessed = Arêtes de la boîte, estimées
files-edges-about = Densités et fugacités se déduisent du volume.
files-use-edges = Utiliser ces arêtes
files-use-edges-about = Refait les mesures du fichier avec ce volume.
files-thermal = Thermique à la fin : { $status }
files-temperature = Ce fichier finit à { $temperature } MeV

## The card of a lesson

lesson-predict = Prédisez : { $text }
lesson-done = ✔ C'est fait. Revenez au gaz quand vous en aurez assez vu.
lesson-your-turn = À vous : { $text }
lesson-waiting = Que prévoyez-vous ? Appuyez sur Lancer pour vérifier.
lesson-choice-about = Choisissez votre prédiction. Le gaz montrera qui a raison.
lesson-task-about = Fait ce que demande cette étape.
lesson-differs = La leçon attend « { $right } », mais ce gaz s'en écarte
lesson-right = Bien prédit : { $right }
lesson-wrong = Non pas « { $choice } », mais « { $right } »
lesson-outcome = Résultat : { $right }
lesson-predicted = Votre prédiction : { $choice }
lesson-close = Fermer
lesson-go-on = Suite
lesson-skip = Passer
lesson-start = Lancer
lesson-answer = Réponse
lesson-next = Suivant
lesson-back = Retour
lesson-close-about = Termine la leçon et vous laisse son gaz.
lesson-next-about = Continue (Page suiv.). Une tâche sautée est faite pour vous.
lesson-back-about = Rejoue l'étape précédente, sans ce que vous avez fait depuis (Page préc.).
lesson-step = Étape { $step } sur { $steps }
lesson-the-answer = La réponse
lesson-expected = Mesuré, et conforme à la leçon
lesson-unexpected = Mesuré, mais différent de ce qu'attend la leçon
task-switch = Mettre { $action }
task-follow = En suivre un
task-close-up = Voir en gros plan
task-slice = Voir une tranche

## The plots

plot-chooser = Graphique : { $plot }
plot-resonance = Résonance : { $species }
plot-curves = Courbes de « { $plot } »
plot-menu = Menu de « { $plot } »
plot-menu-about = Échelle, tableau et enregistrement de ce graphique
plot-enlarge = Agrandir « { $plot } »
plot-shrink = Réduire « { $plot } »
plot-back = Retour
plot-back-about = Revenir à la fenêtre entière (Échap)
plot-enlarge-about = Remplir la fenêtre
plot-unzoom = Dézoomer
plot-unzoom-about = Tout montrer et suivre de nouveau la simulation
plot-logarithmic = Échelle logarithmique
plot-divide = Diviser par le gaz libre
plot-as-table = Texte et tableau
plot-hear = Écouter une courbe
plot-hear-about = Elle se joue de gauche à droite ; plus la valeur est haute, plus le son est aigu.
plot-save-picture = Enregistrer l'image (SVG)
plot-save-numbers = Enregistrer les données (CSV)
plot-gestures = Glisser : déplacer. Défiler ou pincer : zoomer.
plot-empty = Encore rien à montrer
plot-more = + { $count }
plot-more-about = { $curves }. Le graphique agrandi a toute la légende.
plot-scan = Balayer
plot-stop = Stop { $done }/{ $all }
detector-stop = Arrêter
detector-more = Plus
detector-more-about = Calcule d'autres collisions en arrière-plan, ce qui réduit les erreurs
detector-events = Collisions entières : { $count }.
detector-only-central = { $experiment } a des données pour b = 0–{ $impact } fm.
plot-open = Ouvrir
plot-scan-paper-about = Simule en arrière-plan les boîtes de l'article, avec le modèle et les hadrons actuels
plot-scan-series-about = Simule en arrière-plan le gaz de hadrons complet, de 130 à 170 MeV à μ_B = 0
plot-all-reactions = Gaz libre, toutes réactions actives
plot-all-reactions-about = Compare à ce gaz, et non à celui auquel mènent les réactions actives.
plot-dashed-all = Tirets : toutes réactions actives
plot-dashed-open = Tirets : où mènent les réactions actives
plot-dashed-none = Pas de gaz libre : réaction à sens unique
plot-dashed-about = Un gaz tend vers le gaz libre des espèces que ses réactions peuvent créer, avec chaque nombre qu'elles conservent. Si une réaction est à sens unique, il n'y en a pas. Le menu ☰ offre l'autre référence, « { $choice } ».
plot-diffusion = D par cette courbe : { $first } ; par les vitesses : { $second }
plot-diffusion-not-yet = pas encore
plot-diffusion-none = aucune ({ $reason })
plot-diffusion-measuring = mesure…
plot-diffusion-about = Le coefficient de diffusion, mesuré deux fois. La première valeur vient de la vitesse à laquelle le profil s'aplatit. La seconde est l'intégrale de la corrélation des vitesses des baryons, dans d'autres boîtes du même gaz déjà mélangées ; elle donne la courbe en tirets. Elles concordent si les baryons sont rares parmi les mésons et la boîte bien plus longue qu'un libre parcours.
plot-dashed-adiabatic = Tirets : à entropie constante
plot-dashed-adiabatic-about = C'est le gaz libre qui a l'entropie de la boîte lors du dernier changement. Une boîte le suit tant que ses réactions suivent l'expansion.
plot-sound = Vitesse { $speed } (idéale : { $ideal }) ; amortissement { $damping }
plot-sound-not-yet = Pas encore de vitesse : il faut une oscillation nette
plot-sound-about = Un cosinus amorti est ajusté à l'amplitude. L'arête de la boîte divisée par sa période est la vitesse du son. Le fluide idéal n'a pas de viscosité, et donc pas d'amortissement.
about-densities = Particules par fm³, en moyenne sur toutes les boîtes, avec la bande d'erreur. Tirets : le gaz libre auquel mènent les réactions actives, déduit de l'énergie et de ce qu'elles conservent.
about-slopes = Le spectre de chaque espèce décroît en exp(−K/T) ; voici son T. Quand tous concordent, c'est la température. Tirets : le gaz libre.
about-over-free-gas = Chaque densité sur celle du gaz libre auquel mènent les réactions actives. À l'équilibre, toutes les courbes se rejoignent à 1.
about-particles = Le nombre moyen de particules par événement. Le fichier n'a pas de volume.
about-spectral-function = La probabilité de chaque masse pour cette résonance. Plus sa vie est brève, plus le pic est large.
about-cross-section = La taille de la cible que l'un offre à l'autre, selon leur énergie √s dans le centre de masse. 10 mb valent 1 fm². S'y superposent les énergies auxquelles ces paires se croisent en ce moment dans le gaz, et celles de leurs collisions. Pour ces deux courbes, seule la forme compte.
about-profile = Le gaz de gauche à droite, en moyenne sur toutes les boîtes. Les bords sont périodiques : les deux bouts de ce graphique sont voisins.
about-unevenness = L'écart qui reste entre les deux moitiés. Les baryons diffusent, et leur inhomogénéité ne fait que décroître. Une moitié chaude pousse, et oscille contre la froide en une onde sonore.
about-flow = La vitesse du gaz de gauche à droite, en moyenne sur toutes les boîtes. Les tirets sont un fluide sans viscosité.
about-wave-profile = Le gaz de gauche à droite, vu par quelqu'un qui s'écoule avec lui. Les tirets sont un fluide sans viscosité. Dans un tube à choc, ils s'arrêtent quand deux ondes se rencontrent.
about-sound = La plus grande vitesse dans l'onde stationnaire. Elle change de signe chaque fois que le gaz repart en arrière.
about-kinetic = La fréquence des collisions d'une particule, face au taux de croissance du volume. Le gel cinétique a lieu là où les collisions prennent du retard.
about-chemical = La vitesse à laquelle les réactions changent ce qui resterait après toutes les désintégrations, face au taux de croissance du volume. Le gel chimique a lieu là où elles prennent du retard.
about-final-yields = Les particules stables que laisserait une boîte si chaque résonance s'y désintégrait maintenant. C'est ce que compte un détecteur.
about-last-reactions = Quand les particules actuelles ont subi leur dernière collision, ou sont sorties d'une désintégration. Tant que le gaz réagit, c'était à l'instant.
about-anisotropy = La pression le long de z sur la pression transverse. Une boîte qui ne grandit que selon z abaisse ce rapport, et les collisions le ramènent vers 1.
about-entropy = L'entropie d'un gaz thermique ayant l'énergie et les nombres mesurés. Une expansion lente la conserve. La courbe s'arrête là où les collisions prennent du retard.
about-occupations = Le nombre moyen de particules dans un état de cette impulsion. Pour un nucléon, il ne peut dépasser 1. Tirets : un gaz quantique de même nombre et de même énergie. Pointillés : un gaz classique.
about-rapidity = Particules par collision et par unité de rapidité y, une mesure de la vitesse le long du faisceau. La cible est à y = 0. Les nucléons que rien n'a heurtés sont omis.
about-transverse-slopes = La pente inverse du spectre en masse transverse, selon la rapidité.
about-cell = Les densités dans la cellule centrale, le petit cube au milieu de la collision, dans son référentiel propre. Un noyau a 0,15 GeV et 0,16 baryon par fm³.
about-cell-path = La place, dans le diagramme de phase, du gaz libre qui a l'énergie et les charges de la cellule centrale. Tant que le chemin est en tirets, la cellule n'est pas reconnue thermique, et n'y est pas vraiment.
about-cell-temperature = La pente inverse moyenne dans la cellule centrale. En tirets : la température du gaz libre de même énergie et de mêmes charges. À l'équilibre, les deux concordent.
about-almond = Le milieu de la boule de feu, vu le long du faisceau. Son excentricité est positive si elle est plus haute que large. Son anisotropie est positive si les impulsions préfèrent les côtés.
about-spectators = Les spectateurs sont les nucléons que rien n'a encore heurtés. Toutes les autres particules forment la boule de feu.
about-final-rapidity = Ce qu'un détecteur compte après tous les chocs et désintégrations, par unité de rapidité y. Ici y = 0 est à mi-chemin des deux noyaux. Les anneaux sont mesurés, les tirets sont les ajustements de l'expérience.
about-final-momenta = Les spectres finaux de l'impulsion pT en travers du faisceau, près de y = 0. L'expansion de la boule de feu pousse le plus loin les particules lourdes.
about-final-masses = Les spectres finaux de la masse transverse mT = √(m² + pT²), près de y = 0. Les tirets sont les ajustements de l'expérience.
about-elliptic-flow = v2 est la moyenne de cos 2φ, où φ est l'angle d'une particule finale autour du faisceau, compté depuis le paramètre d'impact. Il est positif s'il en sort plus en travers de l'amande que dans sa longueur.
about-directed-flow = v1 est la moyenne de cos φ, où φ est l'angle d'une particule finale autour du faisceau. Il est positif s'il en part plus du côté où le projectile est passé.
about-final-counts = Combien de chaque sorte une collision laisse après toutes les désintégrations, sans les spectateurs. Les anneaux sont mesurés.
about-spectra = Le nombre de particules à chaque énergie cinétique, par volume de l'espace des impulsions. Un gaz thermalisé donne des droites de même pente. Tirets : l'ajustement de Boltzmann. Gris : celui des nucléons juste avant la dernière perturbation. Dans un gaz quantique, l'ajustement est celui de Fermi ou de Bose, qui est courbe.
about-slope-gaps = Chaque pente inverse moins celle des pions. Tous ces écarts sont nuls à l'équilibre thermique.
about-fugacity = La densité d'une espèce divisée par celle de son gaz libre à la température mesurée. Elle vaut 1 à l'équilibre chimique, toutes réactions actives. Pour K, N et Λ, c'est la moyenne géométrique sur particules et antiparticules.
about-rates = Le taux direct de chaque groupe de réactions, par unité de volume et de temps.
about-balance = Excitations, désintégrations et productions multiples, moins leurs inverses. Le bilan détaillé annule cet écart.
about-masses = Une particule à vie brève a une masse étalée. Tirets : sa fonction spectrale multipliée par le poids thermique, qui favorise les masses faibles.
about-relaxation = Les densités depuis la dernière intervention. Tirets : une exponentielle ajustée à chacune. Son temps τ dit à quelle vitesse l'espèce se stabilise.
about-state = La température selon la densité d'énergie. Tirets : le gaz libre à la même densité de baryons, toutes réactions actives. Cliquez sur un point du balayage pour ouvrir sa boîte.
about-phase-diagram = La température selon le potentiel chimique baryonique μ_B, qui croît avec l'excès de matière sur l'antimatière. Le gel des collisions de noyaux a lieu sur la courbe. Cliquez n'importe où pour y ouvrir le gaz de hadrons complet.
about-lattice = Pression, densité d'énergie et densité d'entropie. Bandes : quarks et gluons, d'après la QCD sur réseau (HotQCD, 2014). Tirets : le gaz libre de hadrons. Points : les boîtes du balayage, et celle-ci si son μ_B est proche de zéro.
about-yields = Ce qu'un détecteur compterait de chaque particule par π⁺, après toutes les désintégrations. Cercles : l'expérience dont le point de gel est le plus proche de cette boîte.
about-kaon-ratio = Kaons par pion selon l'énergie d'une collision de noyaux. Tirets : le gaz libre le long de la courbe de gel. Cette boîte apparaît si elle est proche de cette courbe.
about-settling = Le temps que met un gaz à créer ses hadrons étranges, ou ses antibaryons, s'il n'en a pas au départ.
about-transport = La viscosité de cisaillement sur la densité d'entropie, et le coefficient de diffusion du nombre baryonique, avec toutes les espèces.
about-what-if = Les densités du jumeau moins celles de cette simulation.

## A plot in words. Each $curve is a name such as "π" or "free gas".

trend-axes = Il montre { $y } en fonction de { $x }, de { $from } à { $to }.
trend-single = La courbe { $curve } vaut { $value } à { $place }.
trend-flat = La courbe { $curve } reste proche de { $value }.
trend-rises = La courbe { $curve } monte de { $first } à { $last }.
trend-falls = La courbe { $curve } descend de { $first } à { $last }.
trend-peak = La courbe { $curve } monte de { $first } jusqu'à un maximum de { $value } à { $place }, puis descend à { $last }.
trend-dip = La courbe { $curve } descend de { $first } jusqu'à un minimum de { $value } à { $place }, puis monte à { $last }.
trend-extremes = La courbe { $curve } est au plus haut pour { $highest }, avec { $first }, et au plus bas pour { $lowest }, avec { $last }.
trend-level = Elle finit sur un palier.
trend-dashed = Sa ligne en tirets finit à { $value }.
table-curve = Courbe

## Messages and the help

notice-dismiss = Fermer
notice-kept = Votre dernière simulation a été conservée : { $run }.
notice-kept-about = Elle est aussi dans le menu Fichier, avec les précédentes.
notice-continue = La reprendre
notice-decline = Non, merci
help-gestures = Faites glisser la boîte pour la tourner, faites défiler ou pincez pour zoomer, et cliquez ou appuyez sur une particule pour la suivre, ou sur un éclair pour voir sa réaction. Un graphique se déplace et se zoome de même ; un double clic le remontre en entier. Laissez le pointeur sur un élément, ou faites un appui long, pour une explication. Déposez sur la fenêtre un scénario, une leçon, une simulation enregistrée ou un fichier de particules pour l'ouvrir.
help-close = Fermer
help-licences = Licences tierces

## The laboratory: notebooks, assignments and the class

lab-notebook = Cahier
lab-notebook-about = Prendre des mesures, les ajuster et enregistrer un compte rendu
lab-assignment = Devoir
lab-class = Classe
lab-make = Créer un devoir…
lab-pool = Réunir les comptes rendus d'une classe…
lab-close-about = Le cahier reste sur cet appareil. Le menu Fichier le rouvre.
lab-task = Sujet
lab-readings = Mesures
lab-plot = Ajustement
lab-hand-in = Rendre
lab-live = Courbes en direct
lab-not-kept = Cet appareil ne conserve pas le cahier. Enregistrez le compte rendu avant de partir : il se rouvre ici.
lab-run = Lancer…
lab-run-about = Les boîtes du devoir, avec vos propres valeurs et votre propre graine
lab-read = Mesurer
lab-read-about = Note toutes les valeurs de la boîte. Celles d'un gaz stabilisé sont moyennées dans le temps.
lab-wait = Attendre puis mesurer
lab-wait-about = Avance à pleine vitesse jusqu'à ce que le gaz se stabilise, mesure, puis s'arrête.
lab-stop-waiting = Cesser d'attendre
lab-step-about = Avance jusqu'au prochain fm/c entier, puis s'arrête.
lab-predict = Prédisez avant de mesurer
lab-gauges = Instruments et colonnes
lab-gauges-about = Ce que donnerait une mesure maintenant. Cochez les valeurs que le tableau doit montrer.
lab-empty = Pas encore de mesures.
lab-reading = Mesure { $count }
lab-averaged = La moyenne de { $first } à { $second } fm/c
lab-not-settled = Le gaz n'était pas stabilisé : ce sont les valeurs d'un instant.
lab-go-back = Aller à cet instant
lab-use-in-fit = L'utiliser dans l'ajustement
lab-note-below = Ajouter une note dessous
lab-delete = Supprimer
lab-delete-this = Supprimer : { $name }
lab-undo = Annuler la suppression
lab-note = Note
lab-picture = Image
lab-caption = Légende
lab-picture-gas = La boîte
lab-add-note = Ajouter une note
lab-add-picture = Ajouter une image…
lab-add-formula = Ajouter une formule
lab-formula = Formule
lab-formula-name = Nom de la colonne
lab-formula-about = Une colonne tirée des autres, comme 1000 * P / (n * T). Elle connaît ^, sqrt, exp, ln, log10, abs, pi et hbarc.
lab-y = Axe y
lab-x = Axe x
lab-fit = Ajustement
lab-keep-plot = Garder comme image
lab-keep-plot-about = Place ce graphique et son ajustement parmi les mesures, pour qu'il reste dans le compte rendu quoi que vous traciez ensuite.
lab-no-fit = Aucun
lab-line = Droite
lab-power = Loi de puissance
lab-exponential = Exponentielle
lab-fitted-box = Boîte ajustée
lab-all-boxes = Toutes
lab-only-settled = N'ajuster que le gaz stabilisé
lab-only-settled-about = Écarte les mesures dessinées en anneaux.
lab-student = Votre nom
lab-title = Titre
lab-save-report = Enregistrer le compte rendu
lab-save-table = Enregistrer le tableau (CSV)
lab-hand-in-about = Le compte rendu est un fichier que tout navigateur affiche et imprime. Rien n'est envoyé : remettez ce fichier à votre enseignant.
lab-seed = Votre graine est { $count }.
lab-use-seed = Relancer avec ma graine
lab-use-seed-about = Des graines égales donnent des mesures égales, que la classe ne compte qu'une fois.
lab-notebooks = Cahiers de cet appareil…
lab-new = Recommencer
lab-new-about = Ouvre un cahier vide avec une autre graine, par exemple pour l'élève suivant. Celui-ci est conservé.
lab-new-blank = Un nouveau sans sujet
lab-discard = Jeter ce cahier
lab-discard-about = Il est retiré de l'appareil au bout d'une semaine, sauf si vous décochez cette case.
lab-draft-about = Les élèves reçoivent la boîte en cours, avec tout ce que vous lui avez fait.
lab-ask = Demander une prédiction
lab-question = Question
lab-choices = Réponses, une par ligne
lab-share-out = Répartir
lab-no-range = Rien
lab-from = De
lab-to = À
lab-count = Valeurs par élève
lab-columns = Colonnes à mesurer
lab-lock-reactions = Réactions
lab-lock-experiments = Expériences
lab-lock-box = Valeurs de la boîte
lab-free = Libres
lab-locked = Verrouillées
lab-hidden = Masquées
lab-make-link = Afficher son lien
lab-save-assignment = Enregistrer le fichier
lab-class-about = Déposez les comptes rendus sur cette fenêtre, ensemble ou un par un. Ils restent sur cet appareil.
lab-add-reports = Ajouter des comptes rendus…
lab-hide-names = Masquer les noms
lab-save-class = Enregistrer la page
lab-clear = Vider
lab-clear-about = Vide la collection. Les fichiers restent où ils sont.
lab-checked = Mesures recalculées : { $done } sur { $all }
lab-checked-about = Chacune est recalculée à partir de son lien. Celle qui diffère quitte le graphique, et une mesure répétée compte une fois.

## The tables, reports and messages of the laboratory

told-lab-time = Temps
told-lab-volume = Volume
told-lab-energy-density = Densité d'énergie
told-lab-baryon-density = Densité baryonique nette
told-lab-temperature = Température
told-lab-pressure = Pression
told-lab-density = Densité totale de particules
told-lab-entropy = Densité d'entropie
told-lab-expansion-time = Durée d'expansion
told-lab-beam-momentum = Impulsion du faisceau
told-lab-impact = Paramètre d'impact moyen
told-lab-spectators = Spectateurs
told-lab-fireball = Particules de la boule de feu
told-lab-eccentricity = Excentricité
told-lab-anisotropy = Anisotropie des impulsions
told-lab-no-cell = Cette simulation enregistrée n'a pas de cellule centrale. Avancez de 1 fm/c, puis mesurez.
told-lab-family = Densité : { $name }
told-lab-notebook = Cahier
told-lab-class = La classe
told-lab-student = Élève
told-lab-seed = Graine
told-lab-prediction = Prédiction
told-lab-task = Sujet
told-lab-reading = Mesure
told-lab-readings = Mesures
told-lab-box = Boîte
told-lab-plot = Graphique
told-lab-fit = Ajustement
told-lab-residuals = Résidus
told-lab-in-equilibrium = À l'équilibre
told-lab-unsettled = hors équilibre
told-lab-against = { $text } en fonction de { $column }
told-lab-no-points = Aucune mesure n'a encore ces deux valeurs
told-lab-check = Vérification
told-lab-confirmed = confirmée
told-lab-different = différente
told-lab-other-version = d'une autre version
told-lab-too-long = trop longue à vérifier
told-lab-waiting = pas encore vérifiée
told-lab-repeated = répétée
told-lab-few-points = Un ajustement demande trois mesures et deux valeurs différentes de x.
told-lab-no-law = Cette loi ne s'ajuste pas à ces mesures. Essayez-en une autre.
told-lab-scatter = Les points n'ont pas d'incertitude : celles de a et b viennent de leur dispersion.
told-lab-unusable = Écartées faute d'incertitude, ou de valeur de la loi : { $count }
told-lab-no-formula = Ce n'est pas une formule. Utilisez nombres, colonnes, + − * / ^ et parenthèses, comme dans 1000 * P / (n * T).
told-lab-bad-name = Donnez à la colonne un nom à elle : une lettre, puis des lettres ou des chiffres.
told-lab-no-column = Il n'y a pas de colonne « { $text } ». Les majuscules comptent.
told-lab-too-many = Cela fait { $count } { $things }, pour un maximum de { $most }.
told-lab-entries = entrées
told-lab-formulas = formules
told-lab-characters = caractères
told-lab-choices = réponses
told-lab-brackets = parenthèses et signes
told-lab-reports = comptes rendus
told-lab-unusable-file = { $file } est inutilisable : { $cause }
told-lab-damaged = { $file } n'est pas un compte rendu de hadronbox, ou il est endommagé. Redemandez-le.
told-lab-newer = { $file } est un cahier de version { $version }, d'un hadronbox plus récent. Ouvrez-le avec celui-ci.
told-lab-unread = Fichiers illisibles : { $count }
told-lab-pooled = Comptes rendus réunis : { $count }
told-lab-no-box = Une mesure demande une boîte en cours. Choisissez-en une dans Scénarios.
told-lab-no-pressure = Cette simulation enregistrée ne contient pas la pression. Avancez de 2 fm/c, puis mesurez.
told-lab-taken = La mesure { $count } est notée.
told-lab-taken-early = La mesure { $count } est notée ; le gaz n'est pas stabilisé.
told-lab-twice = Le cahier a déjà une mesure de cet instant.
told-lab-stopped = La simulation a été arrêtée avant que le gaz se stabilise : aucune mesure n'a été prise.
told-lab-never = Le gaz ne s'est pas stabilisé en 2000 fm/c. Le verdict au-dessus de la boîte dit pourquoi.
told-lab-locked = Le devoir a verrouillé cette commande.
told-lab-incomplete = Un devoir demande un titre, un sujet et une boîte.
told-lab-no-question = Une prédiction demande une question et au moins deux réponses.
told-lab-bad-range = L'intervalle doit être croissant et donner au moins une valeur à chaque élève.
told-lab-fixed-value = Le départ de cette boîte fixe cette valeur. Répartissez-en une autre.

## The built-in labs

told-lab-hadron-gas = Gaz de hadrons
told-lab-gas-title = TP : la loi des gaz parfaits et ses limites
told-lab-gas-0 = La loi des gaz parfaits dit P = n T, où n est le nombre de particules par volume et T se mesure comme une énergie. Les deux boîtes ont un nombre baryonique de 157.
told-lab-gas-1 = 1. Lancez « Boules de billard » à chacune de vos valeurs. Appuyez chaque fois sur « Attendre puis mesurer ».
told-lab-gas-2 = 2. Tracez P en fonction de T et ajustez une droite. Comparez sa pente à nB. Attention : T est en MeV et P en GeV/fm³.
told-lab-gas-3 = 3. Faites de même avec « Gaz de hadrons », où les collisions peuvent créer des particules. Ajustez une loi de puissance à cette seule boîte.
told-lab-gas-4 = 4. La colonne Z vaut P sur nB T. Tracez-la en fonction de T. Au-delà de quelle température s'écarte-t-elle de 1 de plus de 20 % ?
told-lab-gas-5 = 5. Ajoutez une formule avec n à la place de nB. Écrivez une note : est-ce la loi qui échoue, ou autre chose ?
told-lab-gas-question = Deux boîtes ont les mêmes nucléons et la même température. L'une peut créer des particules. Laquelle a la plus forte pression ?
told-lab-gas-a = Celle qui crée des particules
told-lab-gas-b = L'autre
told-lab-gas-c = Aucune
told-lab-state-title = TP : l'équation d'état
told-lab-state-0 = Avec quelle force la matière chaude pousse-t-elle ? La classe mesure la pression P en fonction de la densité d'énergie ε, comme dans la figure 13 de l'article de Sasaki. Chacun a d'autres valeurs.
told-lab-state-1 = 1. Lancez la boîte à chacune de vos valeurs. Appuyez chaque fois sur « Attendre puis mesurer ».
told-lab-state-2 = 2. Tracez P en fonction de ε et ajustez une droite. Sa pente est la part de l'énergie ajoutée qui devient pression. La lumière a 1/3.
told-lab-state-3 = 3. Regardez χ² et les résidus. La droite est-elle exacte, ou seulement proche ?
told-lab-state-4 = 4. Votre droite atteint P = 0 en ε = −a/b. Comparez à nB fois la masse du nucléon, 0,938 GeV.
told-lab-state-5 = 5. Tracez n en fonction de ε et notez où va l'énergie. Rendez ensuite votre compte rendu.
told-lab-state-question = Si la densité d'énergie double à partir de 0,4 GeV/fm³, que fait la pression ?
told-lab-state-a = Elle fait moins que doubler
told-lab-state-b = Elle double
told-lab-state-c = Elle fait plus que doubler
told-lab-life-title = TP : la durée de vie d'une résonance
told-lab-slow = Δ lents
told-lab-fast = Δ rapides
told-lab-life-0 = Un Δ n'a pas de masse précise, mais une largeur Γ. Selon la mécanique quantique, il vit alors ħ/Γ en moyenne. Chaque boîte en contient 200 au départ, et rien n'en crée d'autres.
told-lab-life-1 = 1. Lancez « Δ lents ». Mesurez, appuyez sur « +1 fm/c », et recommencez jusqu'à 7 fm/c.
told-lab-life-2 = 2. Tracez n_Delta en fonction de t et ajustez une exponentielle. La durée de vie vaut −1/b.
told-lab-life-3 = 3. Trouvez la largeur sur la fiche du Δ, sous « Hadrons ». Calculez ħ/Γ avec ħc = 197,3 MeV fm, et comparez.
told-lab-life-4 = 4. Faites de même avec « Δ rapides », et ajustez cette seule boîte. Pourquoi vivent-ils plus longtemps ? Comparez à la colonne gamma à t = 0.
told-lab-life-5 = 5. Vos mesures comptent toutes les mêmes particules. Notez ce que cela implique pour l'incertitude de l'ajustement.
told-lab-life-question = La moitié des Δ a disparu au bout d'un certain temps. Combien en reste-t-il après le double ?
told-lab-life-a = Plus aucun
told-lab-life-b = Un quart
told-lab-life-c = Un tiers
told-lab-relics-title = TP : l'antimatière qui survit
told-lab-relics-0 = Un gaz chaud qui a autant d'antimatière que de matière se dilate, et ses arêtes doublent en un temps t_exp. La classe mesure combien d'antibaryons restent à la fin. Chacun a d'autres valeurs.
told-lab-relics-1 = 1. Lancez la boîte à chacune de vos valeurs. Appuyez chaque fois sur « Attendre puis mesurer », qui attend ici la fin des collisions.
told-lab-relics-2 = 2. La colonne left compte les antibaryons d'une boîte, qui en a environ 30 au départ. Quelle part survit à votre expansion la plus lente ?
told-lab-relics-3 = 3. Tracez left en fonction de rate et ajustez une loi de puissance.
told-lab-relics-4 = 4. Si presque tous s'annihilaient, left serait à peu près proportionnel à rate. Comparez votre exposant à 1. Pourquoi ne peut-il pas valoir 1 pour une expansion rapide ?
told-lab-relics-5 = 5. À cette température, l'Univers avait un taux d'environ 10⁻¹⁹ c/fm. Notez ce qu'il reste alors de son antimatière.
told-lab-relics-question = Si la boîte se dilate deux fois plus vite, combien d'antibaryons survivent ?
told-lab-relics-a = Moins
told-lab-relics-b = Plus, mais pas le double
told-lab-relics-c = Le double
told-lab-heat-title = TP : la capacité thermique d'un gaz de Fermi
told-lab-heat-0 = La capacité thermique C est l'énergie par particule qui chauffe un gaz d'un degré. Les deux boîtes ont les mêmes nucléons, aussi denses que dans un noyau. Une seule obéit au principe de Pauli.
told-lab-heat-1 = 1. Lancez les deux boîtes à chacune de vos valeurs. Appuyez chaque fois sur « Attendre puis mesurer ». La colonne K est l'énergie cinétique d'un nucléon, en MeV.
told-lab-heat-2 = 2. Pour « Gaz classique », tracez K en fonction de T et ajustez une droite. Sa pente est C.
told-lab-heat-3 = 3. Pour « Gaz de Fermi », tracez K en fonction de T2, le carré de T, et ajustez une droite. Que reste-t-il de K à T = 0 ?
told-lab-heat-4 = 4. Avec la pente b de cette droite, ajoutez la formule C = 2 b T. Tracez C en fonction de T. À quelle température atteindrait-elle la valeur classique ?
told-lab-heat-5 = 5. Seuls les nucléons à moins de T environ de la surface de la mer peuvent absorber de la chaleur. Écrivez une note : pourquoi C est-elle alors proportionnelle à T ?
told-lab-heat-fermi = Gaz de Fermi
told-lab-heat-classical = Gaz classique
told-lab-heat-question = Les deux gaz reçoivent la même petite quantité de chaleur. Lequel s'échauffe le plus ?
told-lab-heat-a = Le gaz de Fermi
told-lab-heat-b = Le gaz classique
key-play = lecture ou pause
key-step = pas en avant
key-back = recul 10 fm/c
key-next-reaction = aller à la réaction suivante
key-restart = relancer
key-faster = plus vite
key-slower = ralentir
key-main-switch = prod. multiple : marche/arrêt
key-what-if = de même, en « et si… »
key-heat = chauffer
key-cool = refroidir
key-follow = suivre une autre particule
key-describe = décrire le gaz
key-onward = étape suivante ; lecture/pause
key-backward = étape précédente ; reculer
key-next-plot = graphique suiv.
key-next-colouring = couleurs suiv.
key-trails = traces
key-replicas = copies périodiques
key-slice = tranche de la boîte
key-stage = gaz, carte des flux, hadrons
key-controls = tous les réglages, ou vue simple
key-projector = mode projecteur
key-full-screen = plein écran
key-picture = capturer l'image
key-clip = lancer ou finir un clip
key-save = enregistrer
key-open = ouvrir
key-help = cette aide
keycap-space = Espace
keycap-enter = Entrée
keycap-control = Ctrl
key-undo = annuler, refaire
key-paste = ouvrir un lien copié
key-camera = tourner la boîte, zoomer
key-species = masquer ou voir une espèce
key-tab = parcourir les commandes
key-enter = activer la commande choisie
key-escape = la quitter ; fermer ; ne plus suivre
key-blank = mode projecteur : écran masqué
key-present = mode projecteur : plein écran

## Joints between such phrases

told-joint-comma = { $first }, { $rest }
told-joint-semicolon = { $first } ; { $rest }
told-joint-colon = { $first } : { $rest }
told-and-more = et { $count } de plus
told-further-products = { $first } + { $count ->
    [one] { $count } autre
   *[other] { $count } autres
  }

## The reasons of the verdict

told-status-measuring = mesure…
told-status-too-few = incertain
told-status-no = non
told-status-steady = stationnaire
told-status-yes = oui
told-too-few-particles = trop peu de particules pour conclure
told-cell-pressures = la pression le long du faisceau vaut { $ratio } fois celle en travers
told-cell-pions = les pions sont { $ratio } fois aussi denses que dans le gaz libre
told-too-few-reactions = trop peu de réactions pour conclure
told-slopes-agree-percent = { $count } pentes concordent ; celles de { $first } et { $second } diffèrent de { $percent } %
told-slopes-agree-values = { $count } pentes concordent ; celles de { $first } et { $second } valent { $one } et { $other } MeV
told-slopes-percent = les pentes de { $first } et { $second } diffèrent de { $percent } %
told-slopes-values = les pentes de { $first } et { $second } valent { $one } et { $other } MeV
told-straight = le spectre des { $species } est droit à { $percent } % près
told-fits-quantum = { $species } : le spectre suit le gaz quantique à { $percent } % près
told-bends-up = le spectre des { $species } se relève de { $percent } %
told-bends-down = le spectre des { $species } s'affaisse de { $percent } %
told-anisotropic = non isotrope : les impulsions s'alignent à { $percent } %
told-uneven-density = non uniforme : la densité varie de { $percent } %
told-uneven-temperature = non uniforme : la température varie de { $percent } %
told-flows = non uniforme : il s'écoule à { $percent } % de la vitesse de ses particules
told-density-rose = la densité des { $species } vient de monter de { $percent } %
told-density-fell = la densité des { $species } vient de baisser de { $percent } %
told-fugacity-moved = la fugacité des pions est passée de { $first } à { $second }
told-steady-without-pions = les densités sont stationnaires, et aucune réaction active ne crée de pions
told-pion-fugacity-value = fugacité des pions { $value }
told-fugacity-value = fugacité des { $species } { $value }
told-fugacity-allowed = { $first } (ces réactions permettent { $value })
told-no-pions = aucun pion, alors qu'il y en a à l'équilibre
told-too-cold = les densités sont stationnaires, et le gaz est trop froid pour les pions
told-unmixed = les baryons ne sont pas encore bien répartis
told-expands = la boîte se dilate
told-still-rings = l'onde ne s'est pas éteinte
told-rates-differ = les taux direct et inverse diffèrent de { $percent } %
told-own-reverse = la diffusion élastique est sa propre inverse
told-more-forward = { $reaction } : le sens direct dépasse l'inverse de { $percent } %
told-more-backward = { $reaction } : le sens inverse dépasse le direct de { $percent } %
told-times-forward = { $reaction } : le sens direct est { $ratio } fois plus fréquent que l'inverse
told-times-backward = { $reaction } : le sens inverse est { $ratio } fois plus fréquent que le direct
told-only-forward = { $reaction } : sens direct seulement
told-only-backward = { $reaction } : sens inverse seulement
told-irreversible-share = { $percent } % des réactions n'ont pas d'inverse
told-reverse-runs = { $reaction } à l'arrêt, alors que l'inverse a lieu
told-model-irreversible = { $name } crée des pions par des réactions sans inverse
told-nothing-undoes = rien ne défait la production multiple
told-absorption-limited = l'absorption est limitée à { $value } mb, mais pas la désintégration
told-all-times = { $reason }, sur tous les instants du fichier
told-no-reactions-in-list = une liste de particules n'a pas de réactions
told-no-volume = son volume est inconnu

## Reactions, and what is done to the gas

told-production = production multiple
told-production-short = prod. multiple
told-absorption-short = absorpt. multiple
told-all-reactions = toutes réactions
told-meson-meson = méson-méson
told-meson-baryon = méson-baryon
told-baryon-baryon = baryon-baryon
told-swap = { $pair } échangent une charge
told-into-two-mesons = { $pair } ↔ deux mésons
told-forward-into-two-mesons = { $pair } → deux mésons
told-from-two-mesons = deux mésons → { $pair }
told-forward = { $reaction } (direct)
told-backward = { $reaction } (inverse)
told-reversed = { $reaction }, sens inverse
told-off = { $reaction } à l'arrêt
told-on = { $reaction } en marche
told-scaled = { $reaction } × { $factor }
told-cool = refroidir × { $factor }
told-heat = chauffer × { $factor }
told-volume = volume × { $factor }
told-hubble = Hubble, { $factor } fm/c
told-bjorken = Bjorken, { $factor } fm/c
told-expansion-stops = fin de l'expansion
told-quantum-statistics = statistique quantique
told-classical-statistics = statistique classique
told-proton = +p à { $energy } GeV
told-what-if = et si : { $action }
told-switches = { $count ->
    [one] { $count } interrupteur
   *[other] { $count } interrupteurs
  }
told-ending-what-if = fin du « et si… »
told-going-back = retour à l'étape précédente
told-leaving = sortie de « { $title } »
told-group-charge-exchange = Échange de charge
told-group-charge-exchange-about = Deux hadrons échangent une unité de charge électrique (ex. : π⁻p ↔ π⁰n).
told-group-elastic = Élastique
told-group-elastic-about = Deux particules rebondissent l'une sur l'autre sans changer de nature.
told-group-nn-nr-about = Deux nucléons se heurtent et l'un est excité en une résonance R ; ou une résonance rend son énergie à un nucléon.
told-group-nn-deltadelta-about = Deux nucléons deviennent chacun un Δ, ou l'inverse.
told-group-multi-particle-about = Au-delà de 3 GeV, deux hadrons émettent une gerbe d'au moins trois pions. Dans l'article, c'est la seule réaction sans inverse.
told-group-strangeness = Étrangeté
told-group-strangeness-about = Un quark étrange et son antiquark sont créés, comme dans πN → ΛK ou φ → K⁺K⁻ ; ou ils disparaissent.
told-group-annihilation = Annihilation
told-group-annihilation-about = Un baryon et un antibaryon se changent en deux mésons ; ou deux mésons créent une telle paire.
told-group-strangeness-exchange = Échange quark s
told-group-strangeness-exchange-about = Un quark étrange passe d'un méson à un baryon, comme dans K⁻p → πΣ ; ou l'inverse.
told-group-inelastic = Autre inélastique
told-group-inelastic-about = Deux hadrons sont excités sans résonance intermédiaire, comme dans πN → ρΔ ; ou l'inverse.
told-group-r-npi-about = Une résonance se désintègre en un nucléon et un pion ; ou ceux-ci la forment.
told-group-r-rpi-about = Une résonance lourde émet un pion et en devient une plus légère ; ou la plus légère absorbe un pion.
told-group-r-nmeson-about = Une résonance lourde se désintègre en un nucléon et un méson lourd, tel ρ ou σ ; ou ceux-ci la forment.
told-group-meson-pipi-about = Un méson lourd, tel ρ ou σ, se désintègre en deux pions ; ou deux pions le forment.
told-group-other-decays = Autre désintégr.
told-group-other-decays-about = Une résonance se désintègre par une voie absente de l'article ; ou ses deux produits la forment.
told-group-multi-absorption-about = L'inverse de la production multiple : deux hadrons avalent plusieurs pions à la fois. L'article l'omet.

## The species

told-family-n-about = Les nucléons : protons et neutrons.
told-family-delta-about = Le Δ(1232), le plus léger des nucléons excités. Il vit environ 2 fm/c.
told-family-heavy-about = Les nucléons excités plus lourds que le Δ(1232).
told-family-pi-about = Les pions, les hadrons les plus légers. Un pion creux se forme encore et réagit moins, voire pas du tout.
told-family-sigma-about = Le méson σ, une résonance large de deux pions.
told-family-rho-about = Le méson ρ, une résonance de deux pions, de spin 1.
told-family-kaons-about = Les mésons à un quark ou antiquark étrange.
told-family-other-mesons = autres mésons
told-family-other-mesons-about = D'autres mésons sans étrangeté, comme η et ω.
told-family-hyperons = hypérons
told-family-hyperons-about = Les baryons à quarks étranges, comme Λ et Σ.
told-family-antibaryons = antibaryons
told-family-antibaryons-about = Les antiparticules des baryons, comme l'antiproton. Chacune est dessinée en négatif de son partenaire.
told-family-other = autres
told-family-other-about = Leptons, photons, noyaux et hadrons à quarks c ou b.
told-own-family = { $name } et sa famille dans la table de hadrons de cette simulation.

## The plots: their titles, their axes and their curves

told-densities = Densités
told-particles = Particules
told-over-free-gas = Densités ÷ gaz libre
told-over-free-gas-title = Densités rapportées au gaz libre
told-slopes = Pentes inverses
told-slope-gaps = Pentes moins celle du pion
told-slope-gaps-title = Écarts de pente
told-spectral-function = Fonction spectrale
told-cross-section = Section efficace
told-profile = Profil
told-unevenness = Inhomogénéité
told-flow = Écoulement
told-sound-wave = Onde sonore
told-density-profile = Profil de densité
told-pressure-profile = Profil de pression
told-kinetic-freeze-out = Gel cinétique
told-chemical-freeze-out = Gel chimique
told-final-yields = Abondances finales
told-last-reactions = Dernières réactions
told-anisotropy = Pression long. ÷ transv.
told-entropy = Entropie
told-occupations = Occupation
told-per-state = particules par état
told-fermi = Fermi
told-bose = Bose
told-boltzmann = Boltzmann
told-rapidity = Rapidité
told-transverse-slopes = Pentes transverses
told-cell = Cellule centrale
told-cell-path = Chemin de la cellule
told-cell-temperature = Température de la cellule
told-almond = Amande et flot
told-spectators-and-fireball = Spectateurs et boule
told-final-rapidity = dN/dy final
told-final-momenta = pT final
told-final-masses = mT finale
told-final-counts = Nombres finaux
told-elliptic-flow = Flot elliptique
told-directed-flow = Flot dirigé
told-per-collision = par collision
told-in-all-directions = N dans 4π
told-energy-curve = énergie en GeV
told-particles-curve = particules
told-net-baryons-curve = baryons nets
told-inverse-slope-curve = pente inverse
told-eccentricity-curve = excentricité
told-anisotropy-curve = anisotropie
told-round = rond
told-spectators = spectateurs
told-fireball = boule de feu
told-not-thermal = non thermique
told-charged = chargées
told-cell-not-reached = Les noyaux n'ont pas atteint la cellule
told-cell-too-few = La cellule a trop peu de particules
told-needs-collisions = Il faut plus de collisions
told-spectra = Spectres d'énergie
told-fugacity = Fugacité
told-fugacities = Fugacités
told-pion-fugacity = Fugacité du pion
told-rates = Taux de réaction
told-net-production = Production − absorption
told-net-production-title = Production moins absorption
told-masses = Masse des résonances
told-relaxation = Temps de relaxation
told-relaxation-title = Relaxation
told-state = Équation d'état
told-phase-diagram = Diagramme de phase
told-lattice = Face à la QCD sur réseau
told-yields = Abondances
told-kaon-ratio = K⁺/π⁺ le long de la courbe de gel
told-settling = Temps d'équilibrage
told-transport = Viscosité et diffusion
told-difference = Et si : différence
told-difference-title = Différence du « et si… »
told-per-box = par boîte
told-per-unit = par { $unit }
told-things-per-volume = { $species } par fm³
told-rate-axis = taux (fm⁻⁴)
told-particle-rate-axis = taux (c/fm)
told-percent-per-time = % par fm/c
told-mass-axis = masse (GeV)
told-over-pions = par π⁺
told-over-powers = sur T⁴ ou T³
told-free-gas = gaz libre
told-equilibrium = équilibre
told-fit = ajust.
told-what-if-curve = et si…
told-lattice-curve = réseau
told-box-curve = boîte
told-in-file = { $curve }, dans { $file }
told-at-time = { $curve } à { $time } fm/c
told-relaxation-time = { $curve } { $time } fm/c
told-no-relaxation-time = { $curve } sans τ net
told-thermal-curve = thermique
told-target = cible
told-beam = faisceau
told-now = actuel
told-at-start = au départ
told-pairs-meet = rencontres
told-pairs-collide = collisions
told-freeze-out = gel
told-experiments = expériences
told-this-box = cette boîte
told-its-path = son trajet
told-adiabatic = adiabatique
told-whole-gas = gaz entier
told-expansion = expansion
told-median = médiane
told-ideal-fluid = fluide idéal
told-amplitude = amplitude
told-no-entropy = Elle n'est mesurée que tant que les collisions suivent
told-quarks-and-gluons = quarks et gluons
told-hadrons = hadrons
told-baryons = baryons
told-left-minus-right = gauche moins droite
told-even = égal
told-expected = attendu
told-strange-hadrons = hadrons étranges
told-baryon-diffusion = D du nombre baryonique
told-press-scan = Appuyez sur Balayer pour mesurer

## What a lesson measures

told-thermal-equilibrium = équilibre thermique
told-chemical-equilibrium = équilibre chimique
told-detailed-balance = bilan détaillé
told-temperature = température en MeV
told-free-temperature = température du gaz libre en MeV
told-mean-fugacity = fugacité moyenne des pions
told-species-fugacity = fugacité des { $species }
told-per-100-pions = { $species } pour 100 π⁺
told-unevenness-left = inhomogénéité restante, en %
told-diffusion-constant = coefficient de diffusion en fm
told-chemical-temperature = gel chimique en MeV
told-kinetic-temperature = gel cinétique en MeV
told-work = énergie cédée en travail, en %
told-sound-speed = vitesse du son sur celle de la lumière
told-survivors = antibaryons restants, en %
told-twin-survivors = antibaryons restants du jumeau, en %
told-pressure-claim = pression en MeV/fm³
told-slow-state = particules dans un état lent
told-blocked-share = réactions bloquées en %
told-over-classical = réactions par rapport à un gaz classique
told-multi-particle-share = productions multiples en %
told-twin-temperature = écart de température du « et si… » en MeV
told-fireball-claim = particules de la boule de feu
told-cell-energy-claim = densité d'énergie de la cellule en GeV/fm³
told-cell-temperature-claim = température de la cellule en MeV
told-cell-pressure-claim = pression le long du faisceau sur celle en travers
told-eccentricity-claim = excentricité en %
told-anisotropy-claim = anisotropie des impulsions en %
told-twin-anisotropy-claim = anisotropie du jumeau en %
told-pions = pions
told-nucleons = nucléons
told-not-measured = pas de mesure

## Messages

told-saved = Fichier enregistré : { $file }
told-downloaded = { $file } a été envoyé dans les téléchargements du navigateur.
notice-framed = Si rien n'arrive, choisissez Fichier, puis Ouvrir dans un onglet à part.
told-no-tab = La page hôte interdit d'ouvrir un onglet. Copiez ce lien dans un nouvel onglet.
told-copied = Le lien est copié. Quiconque l'ouvre voit ce gaz à cet instant.
told-copied-on-desktop = Le lien est copié. Collez-le dans une fenêtre hadronbox, ou remplacez son premier mot par l'adresse de la page.
told-copied-text = Le lien est copié.
told-clipboard-closed = Le presse-papiers a refusé le lien. Copiez-le depuis ce champ.
told-busy = Le calcul est encore en cours. Réessayez dans un instant.
told-close-lesson = Fermez d'abord la leçon pour ouvrir une autre boîte depuis ce graphique.
told-no-such-reaction = Aucune réaction de ce type n'aura lieu avant longtemps.
told-outgrown = La boîte a atteint une arête de { $size } fm et ne peut plus grandir.
told-edge-outside = Une arête de la boîte deviendrait plus courte que 2 fm ou plus longue que { $size } fm.
told-left-half = dans la moitié gauche du tube à choc, { $cause }
told-right-half = dans la moitié droite du tube à choc, { $cause }
told-quantum-needs-box = La statistique quantique exige une boîte uniforme, or les noyaux se heurtent dans l'espace libre. Prenez la statistique classique.
told-quantum-needs-uniform = La statistique quantique exige une boîte uniforme, or ce départ varie d'un endroit à l'autre. Prenez la statistique classique, ou un autre départ.
told-quantum-needs-isotropy = La statistique quantique exige un gaz identique dans toutes les directions, ce qu'il n'est pas dans l'expansion de Bjorken. Prenez la statistique classique, ou l'expansion de Hubble.
told-below-fermi-start = Ces fermions ont { $energy } GeV/fm³ même à température nulle, car chaque état n'en contient qu'un. Donnez-leur plus d'énergie, ou plus de place.
told-below-fermi = Il resterait { $left } MeV à chaque particule, mais cette mer de Fermi a { $least } MeV même à température nulle.
told-nothing-left = Il ne reste rien de cette simulation.
told-open-again = Rouvrez ce fichier.
told-not-all-restored = La simulation est ouverte, mais pas tout ce qui l'accompagnait. { $cause }
told-missing-step = Sa leçon ne contient pas l'étape indiquée.
told-failed = Le calcul a échoué, et votre simulation est recalculée. En cas de nouvel échec, annulez votre dernier changement, ou enregistrez la simulation comme scénario et signalez le problème.
told-failed-and-back = Le calcul a échoué ({ $cause }). Votre simulation a été rétablie.
told-failed-and-kept = Le calcul a échoué ({ $cause }). Votre simulation se trouve dans Fichier, sous Reprendre une simulation.
told-worker-failed = Un processus de cette page a échoué ({ $cause }). Rechargez la page.
told-no-storage = Ce navigateur ne laisse à la page aucune place pour conserver votre simulation. Enregistrez-la avant de partir.
told-not-kept = La simulation n'est pas conservée pour le prochain démarrage : { $cause }
told-no-full-screen = Le navigateur a refusé le plein écran.
told-left-out-of-scan = Le balayage omet « { $title } » : { $cause }
told-scan-stopped = le balayage s'est arrêté : { $cause }
told-no-temperature = cette boîte n'a pas de température.
told-no-diffusion = ses baryons réagissent trop rarement pour diffuser
told-not-encoded = Une image ou un clip n'a pas pu être encodé.
told-kept-run = { $title }, à { $time } fm/c, dernière visite { $age }
told-unmarked-run = Une simulation quittée { $age }
told-moment-ago = il y a un instant
told-minutes-ago = il y a { $count ->
    [one] { $count } minute
   *[other] { $count } minutes
  }
told-hours-ago = il y a { $count ->
    [one] { $count } heure
   *[other] { $count } heures
  }
told-days-ago = il y a { $count ->
    [one] { $count } jour
   *[other] { $count } jours
  }
told-untitled = Une simulation sans titre
told-link-too-large = Cette simulation est trop grande pour un lien. Enregistrez-la et envoyez le fichier.
told-link-holds-too-much = Ce lien contient plus qu'il n'est permis. Demandez un fichier.
told-link-cut = Ce lien est tronqué ou endommagé. Copiez-le en entier, jusqu'à la dernière lettre après le #, ou redemandez-le.
told-unknown-language = Il n'y a pas de textes pour la langue « { $text } ». Le menu Affichage liste les langues et accepte votre propre fichier.
told-catalogue-whole = Langue de la fenêtre : { $name }.
told-catalogue-partial = Langue de la fenêtre : { $name }. { $count ->
    [one] { $count } texte manque et reste en anglais.
   *[other] { $count } textes manquent et restent en anglais.
  }
told-catalogue-syntax = { $file }, ligne { $line } : ce n'est pas une entrée valide. Écrivez key = text, indentez les lignes suivantes et fermez chaque accolade.
told-catalogue-too-large = { $file } est trop grand pour un catalogue. Les limites sont de { $size } ko et de { $depth } niveaux de parenthèses.
told-catalogue-unnamed = { $file } n'indique pas sa langue. Il lui faut des lignes comme language-code = pt et language-name = Português.
told-catalogue-not-kept = La place manque pour conserver le catalogue. Déposez-le de nouveau au prochain démarrage.
told-cannot-read = impossible de lire { $file } : { $cause }
told-cannot-write = impossible d'écrire { $file } : { $cause }. Vérifiez que le dossier est accessible en écriture et que le disque n'est pas plein.
told-not-a-file = Impossible de lire { $file }. Choisissez un fichier, et non un dossier.
told-not-given = la page ne l'a pas reçu. Choisissez ou déposez les deux fichiers ensemble.
told-wrong-kind = { $file } { $kind }. La fenêtre ouvre les scénarios et les leçons (.toml), les simulations enregistrées (.hadronbox) et les fichiers de particules.
told-is-picture = est une image
told-is-table = est un tableau de nombres
told-is-document = est un document
told-is-unknown = est d'un type inconnu de hadronbox
told-is-blank = ne contient aucun réglage
told-is-hadron-table = { $file } est une table de hadrons. Ouvrez un scénario qui la désigne par la ligne hadrons = "{ $text }".
told-damaged = { $file } est endommagé : { $cause }. Utilisez une autre copie.
told-checksum = sa somme de contrôle ne correspond pas
told-cut-off = { $file } est tronqué après { $length } de ses { $whole } octets. Copiez-le de nouveau.
told-not-a-run = { $file } n'est pas une simulation enregistrée par hadronbox, ou son début est endommagé
told-bad-first-line = { $file } est tronqué ou endommagé dès sa première ligne. Utilisez une autre copie.
told-newer = { $file } est au format { $version }, d'un hadronbox plus récent ; celui-ci lit jusqu'à la version { $newest }. Mettez hadronbox à jour.
told-only-playback = un fichier est en cours de lecture. Choisissez un scénario pour lancer une simulation.
told-only-over-file = un fichier ne se superpose qu'à un autre fichier de particules. Ouvrez-en d'abord un.
told-guessed-volume = { $file } ({ $volume } fm³, volume estimé)
told-other-physics = Cette simulation a été faite avec une autre physique. Jusqu'à { $time } fm/c, ses courbes sont celles enregistrées. Elle continue ensuite avec la physique actuelle. Relancer la recalcule entièrement.
told-other-future = Cette simulation a été faite avec une autre physique. Ses courbes sont celles enregistrées. Si vous continuez, la physique actuelle les remplace après { $time } fm/c. Relancer la recalcule entièrement.
told-no-going-back = Cette simulation ne peut pas revenir avant { $time } fm/c : elle a été faite avec une autre physique, et l'actuelle donnerait un autre passé. Relancer la recalcule entièrement.
told-other-past = À { $time } fm/c, cette simulation ne reproduit plus ses courbes enregistrées : elle a donc été faite avec une autre physique. Elle est revenue à { $saved } fm/c, l'instant de son enregistrement.
told-stranded = Cette simulation a été faite avec une autre physique et s'affiche telle qu'elle a été enregistrée. Elle ne peut ni reculer ni continuer : { $cause }.
told-cell-fills-no-box = La cellule centrale contient trop peu pour remplir une boîte. Allez à un instant où les noyaux se recouvrent.
told-needs-nuclei = Il faut pour cela une collision de noyaux.
told-stopped = La simulation s'est arrêtée à { $time } fm/c : { $cause }
told-left-out = { $cause } Ce que vous avez fait au gaz entre-temps a été ignoré.
told-rewind-first = Reculez avant d'enregistrer. { $cause }

## Values that are refused

told-out-of-range = { $quantity } vaut { $value } ; les valeurs permises vont de { $low } à { $high }
told-after-action = après `{ $action }`, { $quantity }
told-in-box = dans la boîte { $number } à { $time } fm/c, { $cause }
told-the-volume = le volume
told-the-baryon-density = la densité de baryons
told-the-energy-density = la densité d'énergie
told-the-energy = l'énergie de la boîte
told-the-temperature = la température
told-needs-box = `{ $action }` demande une boîte ; en espace ouvert, seuls les interrupteurs sont permis
told-below-rest-energy = la densité d'énergie de { $value } GeV/fm³ est inférieure à l'énergie de masse des particules. Pour { $count } particules dans { $volume } fm³, les valeurs permises vont de { $low } à { $high } GeV/fm³
told-above-most-energy = la densité d'énergie de { $value } GeV/fm³ dépasse { $most } GeV par particule. Pour { $count } particules dans { $volume } fm³, les valeurs permises vont de { $low } à { $high } GeV/fm³
told-too-few-nucleons = n_B V s'arrondit à { $count ->
    [one] { $count } nucléon
   *[other] { $count } nucléons
  }, et il en faut { $fewest } dans une boîte. Dans { $volume } fm³, les valeurs permises vont de n_B = { $low } à { $high } fm⁻³. Pour des mésons seuls, utilisez n_B = 0 avec start = "thermal".
told-too-much-energy = la boîte contient { $energy } GeV ; le maximum est de { $most } GeV. Réduisez le volume.
told-too-much-for-page = cette boîte contient { $energy } GeV, et la page n'en admet que { $most }. Réduisez le volume ou utilisez le programme de bureau.
told-too-many-boxes = la fenêtre admet au plus { $most ->
    [one] { $most } boîte
   *[other] { $most } boîtes
  } de cette taille, et non { $count }. Réduisez leur nombre ou utilisez `hadronbox run`.
told-too-many-particles = Cela ferait environ { $count } particules dans l'ensemble des boîtes, et la fenêtre n'en admet que { $most }. Réduisez le volume ou le nombre de boîtes.

## The titles of runs

told-own-box = Votre propre boîte
told-paper-box = Une des boîtes de l'article
told-paper-point = Le point de l'article à { $energy } GeV/fm³ et { $density } fm⁻³
told-thermal-point = Gaz de hadrons complet à T = { $temperature } MeV et μ_B = { $potential } MeV
told-scenario-absorption-limit = Absorption limitée : pas de bilan détaillé
told-scenario-alice = ALICE : Pb + Pb à 2760 GeV
told-scenario-baryons-left = Tous les baryons d'un côté
told-scenario-bjorken = Une boîte qui grandit le long du faisceau
told-scenario-fireball = Une boule de feu qui se disperse
told-scenario-shock-tube = Un tube à choc
told-scenario-sound-wave = Une onde sonore
told-scenario-fermi-sea = Une mer de Fermi
told-scenario-bose-pions = Un gaz de Bose de pions
told-scenario-default = Des nucléons au gaz de hadrons
told-scenario-elastic = Boules de billard
told-scenario-from-pions = Gaz de hadrons complet, né de pions seuls
told-scenario-full = Gaz de hadrons complet, né de nucléons seuls
told-scenario-hot-and-cold = Moitié chaude, moitié froide
told-scenario-large = Cent mille particules
told-scenario-multi-particle-off = Arrêt de la production multiple à 150 fm/c
told-scenario-na49-17 = NA49 : Pb + Pb à 17,3 GeV
told-scenario-na49-9 = NA49 : Pb + Pb à 8,8 GeV
told-scenario-paper-cool = L'ensemble froid de l'article
told-scenario-paper-hot = L'ensemble chaud de l'article
told-scenario-paper-warm = L'ensemble tiède de l'article
told-scenario-pion-surplus = Un excès de pions
told-scenario-si-al = Si + Al central à 14,6 GeV/c par nucléon
told-scenario-pb-pb = Deux noyaux de plomb, de face
told-scenario-almond = Deux noyaux de plomb, décalés
told-own-collision = { $nuclei } à { $momentum } GeV/c par nucléon
told-cell-box = La cellule centrale à { $time } fm/c
told-scenario-star-39 = STAR : Au + Au à 39 GeV
told-scenario-star-8 = STAR : Au + Au à 7,7 GeV
told-scenario-thermal = Partir de l'équilibre
told-scenario-urasima-a = URASiMA-A : pas de bilan détaillé

## The lesson "From nucleons to a hadron gas"

told-lesson-hadron-gas-question = Une boîte fermée contient 157 protons et neutrons rapides. Que contiendra-t-elle plus tard ?
told-lesson-hadron-gas-1 = Observez la boîte. Chaque grande étoile est une collision d'où jaillissent des pions. Ils restent creux le temps de se former.
told-lesson-hadron-gas-2 = Regardez les densités. Les nucléons (N) absorbent des pions et deviennent des résonances (Δ, N*), et des paires de pions fusionnent en ρ et σ.
told-lesson-hadron-gas-3 = Les réactions ne cessent jamais, mais les courbes s'aplatissent. Elles finissent sur les tirets, calculés sans aucune réaction.
told-lesson-hadron-gas-answer = Le mouvement s'est changé en masse. La plupart des particules sont des mésons, et la plupart des baryons sont excités. L'énergie, la charge et le nombre baryonique n'ont pas changé, et fixent à eux seuls le mélange final : les tirets.

## The lesson "What temperature is"

told-lesson-temperature = La température
told-lesson-temperature-question = Ces nucléons ne font que rebondir entre eux. Quand ont-ils une température, et qu'est-ce qui la fixe ?
told-lesson-temperature-1 = Regardez le spectre. Au départ, toutes les impulsions sous une limite sont équiprobables : un plateau, puis une chute. Aucune droite ne convient.
told-lesson-temperature-2 = Les collisions répartissent l'énergie au hasard, et le spectre devient droit. Il chute d'un facteur e sur un intervalle T.
told-lesson-temperature-3 = Le gaz reçoit maintenant 50 % d'énergie cinétique en plus. Sa droite est moins raide que l'ancienne, en gris : sa température est plus élevée.
told-lesson-temperature-4 = Des pions plus froids entrent. Suivez les pentes inverses : ils se réchauffent et les nucléons refroidissent jusqu'à s'accorder.
told-lesson-temperature-answer = La température se lit dans la pente du spectre d'énergie, exp(−K/T). Elle n'existe qu'une fois le spectre rendu droit par les collisions. Dans un mélange, particules légères et lourdes ont la même pente, mais pas la même vitesse.

## The lesson "Resonances"

told-lesson-resonances = Les résonances
told-lesson-resonances-question = Un Δ vit environ 2 fm/c, soit 6 × 10⁻²⁴ s. Comment un gaz peut-il en être toujours plein ?
told-lesson-resonances-1 = Voici la fiche du Δ⁺⁺. Il n'a pas une masse unique, mais un pic dont la largeur est ħ sur sa durée de vie. C'est à cette énergie qu'un π⁺ et un proton se heurtent le plus facilement.
told-lesson-resonances-2-task = Regardez une résonance naître d'un nucléon et d'un pion.
told-lesson-resonances-2 = Deux particules n'en font plus qu'une, sans perte d'énergie, de charge ni de nombre baryonique. Leur mouvement fait partie de sa masse.
told-lesson-resonances-3-predict = Qu'arrive-t-il le plus souvent dans ce gaz ?
told-lesson-resonances-3-choice-1 = Un Δ se désintègre
told-lesson-resonances-3-choice-2 = Un Δ se forme
told-lesson-resonances-3-choice-3 = Autant l'un que l'autre
told-lesson-resonances-3 = Chaque flèche est une réaction, d'autant plus épaisse qu'elle est fréquente. Comparez les deux qui portent un pion entre Δ et N.
told-lesson-resonances-4-predict = Si l'on chauffe le gaz, que devient le nombre de nucléons ordinaires, N ?
told-lesson-resonances-4-choice-1 = Il augmente
told-lesson-resonances-4-choice-2 = Il ne change pas
told-lesson-resonances-4-choice-3 = Il diminue
told-lesson-resonances-4-task = Essayez : chauffez le gaz.
told-lesson-resonances-4 = Le nombre de baryons est fixe : chaque nouvelle résonance est un nucléon ordinaire de moins. Avant le chauffage, il y en avait 0,093 par fm³.
told-lesson-resonances-answer = Ils se forment aussi vite qu'ils se désintègrent, dès qu'un pion rencontre un nucléon avec à peu près la bonne énergie. Une vie si brève rend la masse floue, et un gaz plus chaud a de quoi exciter davantage de ses baryons.

## The lesson "Mixing"

told-lesson-mixing = Le mélange
told-lesson-mixing-question = Tous les baryons partent de la moitié gauche de la boîte. Aucune force ne les pousse à droite. Vont-ils se répandre ?
told-lesson-mixing-1-task = La boîte est encombrée. Une fine tranche en montre plus.
told-lesson-mixing-1 = Les gros symboles sont des baryons. Le graphique du profil les compte de gauche à droite, et sa marche commence à s'estomper.
told-lesson-mixing-2-predict = Un baryon vole à environ la moitié de la vitesse de la lumière. En 24 fm/c, il pourrait traverser une demi-boîte. Les deux côtés seront-ils alors mélangés ?
told-lesson-mixing-2-choice-1 = Oui, tout à fait
told-lesson-mixing-2-choice-2 = Environ à moitié
told-lesson-mixing-2-choice-3 = Presque pas
told-lesson-mixing-2 = Chaque baryon réagit sans cesse et oublie où il allait. Cliquez sur l'un d'eux pour le voir tituber.
told-lesson-mixing-3-predict = Une fois mélangés, les baryons se regrouperont-ils un jour d'un seul côté ?
told-lesson-mixing-3-choice-1 = Oui, ils refluent
told-lesson-mixing-3 = L'inhomogénéité décroît en exp(−D k² t), avec k = 2π/L. Les bords sont périodiques : les baryons quittent donc aussi la moitié gauche par la gauche.
told-lesson-mixing-answer = Ils se répandent par pur hasard : il en sort plus de la moitié encombrée qu'il n'y en entre. C'est la diffusion. Son coefficient D se déduit aussi du temps pendant lequel un baryon se souvient de sa vitesse, dans un gaz déjà mélangé.

## The lesson "Thermal before chemical equilibrium"

told-lesson-thermal-first = L'équilibre thermique avant le chimique
told-lesson-thermal-first-question = Cette boîte a bien trop de pions au départ. Qu'est-ce qui se stabilise d'abord : l'énergie des particules ou leur nombre ?
told-lesson-thermal-first-1 = Regardez les pentes inverses. Elles concordent presque dès le départ, bien au-dessous des tirets.
told-lesson-thermal-first-2 = La fugacité compare le nombre de pions à celui de l'équilibre. Elle baisse lentement, et la masse de chaque pion disparu chauffe le gaz.
told-lesson-thermal-first-3 = Il faut des centaines de fm/c pour que la fugacité atteigne 1, et la température sa ligne en tirets.
told-lesson-thermal-first-answer = L'énergie. Toute collision la répartit, mais seuls quelques types de réaction éliminent un pion pour de bon. Le gaz a donc une température unique bien avant d'avoir la bonne composition, comme la boule de feu d'une collision nucléaire.

## The lesson "Detailed balance"

told-lesson-detailed-balance = Le bilan détaillé
told-lesson-detailed-balance-question = À l'équilibre, les courbes sont plates. Tout s'est-il arrêté ? Et si une réaction n'allait que dans un sens ?
told-lesson-detailed-balance-1 = Ce gaz part de l'équilibre. Chaque flèche est une réaction, dont l'épaisseur indique le taux. Comparez chacune à sa voisine, qui est la réaction inverse.
told-lesson-detailed-balance-2 = Les résonances émettent encore des pions (R → R′π), mais n'en absorbent plus. Les pions s'accumulent, et les points mobiles montrent les baryons qui décrivent un cycle.
told-lesson-detailed-balance-3 = Le sens manquant est rétabli, et le gaz revient sur les lignes en tirets.
told-lesson-detailed-balance-answer = Rien ne s'est arrêté : chaque réaction a lieu exactement aussi souvent que son inverse. S'il manque un sens, les courbes s'aplatissent encore, mais aux mauvaises valeurs, et les particules décrivent un cycle. C'est un état stationnaire.

## The lesson "Does multi-particle production matter?"

told-lesson-multi-particle = La production multiple compte-t-elle ?
told-lesson-multi-particle-question = Ici, une réaction n'a pas d'inverse : NN → NN + de nombreux pions. Fausse-t-elle l'équilibre ?
told-lesson-multi-particle-1 = Voici les 200 petites boîtes de l'article. Sur le graphique des taux, la production multiple domine au début.
told-lesson-multi-particle-2 = À mesure que les nucléons ralentissent, son taux est divisé par mille, et elle finit parmi les réactions les plus rares.
told-lesson-multi-particle-3 = Ici, elle est à l'arrêt dans un jumeau de la simulation. Le graphique montre ses densités moins les nôtres : zéro, aux bandes d'erreur près.
told-lesson-multi-particle-4 = Enfin, on active son inverse : deux nucléons avalent au moins trois pions à la fois. C'est tout aussi rare, et sa courbe reste donc proche de celle de la production.
told-lesson-multi-particle-answer = À peine. Elle exige plus de 3 GeV en une collision. C'est courant au début, mais rare dans le gaz stabilisé, où les réactions réversibles éliminent ses quelques pions en trop. Avec ou sans elle, la température est la même à 1 % près. Une fois son inverse activée, plus aucune réaction n'est à sens unique.

## The lesson "The false limiting temperature"

told-lesson-limiting-temperature = La fausse température limite
told-lesson-limiting-temperature-question = Selon les premières simulations, un gaz de hadrons ne peut être chauffé au-delà d'une limite. Est-ce la nature ou le modèle ?
told-lesson-limiting-temperature-1 = Voici l'ancien modèle de l'article, URASiMA-A. Ses pentes se stabilisent, mais bien au-dessous des tirets. Balayer, sur le graphique de l'équation d'état, essaie d'autres énergies.
told-lesson-limiting-temperature-2 = L'énergie cinétique est doublée. La ligne en tirets bondit, mais la température mesurée retombe aussitôt.
told-lesson-limiting-temperature-3 = On active maintenant la réaction inverse manquante. Elle avale les pions en trop, dans les étoiles rouges qui se ferment. Les pentes montent jusqu'aux tirets, et la limite disparaît.
told-lesson-limiting-temperature-answer = Le modèle. URASiMA-A crée des pions par des réactions sans inverse : l'énergie ajoutée devient des pions, et non de la chaleur. Dès qu'elles vont dans les deux sens, chaque réaction est compensée, et la température rejoint celle du gaz libre.

## The lesson "Antimatter from heat"

told-lesson-antimatter = De la chaleur à l'antimatière
told-lesson-antimatter-question = Cette boîte n'a que des pions : pas un proton. La chaleur seule peut-elle créer de la matière ?
told-lesson-antimatter-1-predict = Que créera surtout la boîte ?
told-lesson-antimatter-1-choice-1 = Des baryons
told-lesson-antimatter-1-choice-2 = Des antibaryons
told-lesson-antimatter-1-choice-3 = Exactement autant des deux
told-lesson-antimatter-1 = Guettez un éclat bleu qui se ferme. Deux mésons viennent d'y créer un baryon et son négatif sombre, un antibaryon.
told-lesson-antimatter-2 = Un éclat qui s'ouvre est une annihilation. Il y en a bientôt autant que de nouvelles paires, et les antibaryons atteignent leur ligne en tirets.
told-lesson-antimatter-3-predict = Quel effet aura le froid sur les antibaryons ?
told-lesson-antimatter-3-choice-1 = Rien : ils vont juste ralentir
told-lesson-antimatter-3-choice-2 = La plupart disparaîtront
told-lesson-antimatter-3 = Le gaz est refroidi à trois reprises. Moins de mésons se rencontrent avec les 1,9 GeV que coûte une paire, mais l'annihilation continue.
told-lesson-antimatter-answer = Oui, mais seulement avec autant d'antimatière. Deux mésons assez énergétiques créent un baryon et un antibaryon, et ces paires s'annihilent à leur tour. Quand le gaz refroidit, l'annihilation l'emporte. L'Univers primordial a connu la même histoire : tous ses protons sont un petit excédent resté sans partenaire.

## The lesson "Why strangeness is slow"

told-lesson-slow-strangeness = Pourquoi l'étrangeté est lente
told-lesson-slow-strangeness-question = Les nucléons n'ont pas de quarks étranges. Le gaz chaud va créer des pions et des kaons. Lesquels atteindront l'équilibre en premier ?
told-lesson-slow-strangeness-1-predict = Un kaon est 3,6 fois plus lourd qu'un pion. Quand tous les pions seront là, combien des kaons le seront aussi ?
told-lesson-slow-strangeness-1-choice-1 = Presque tous
told-lesson-slow-strangeness-1-choice-2 = Moins de la moitié
told-lesson-slow-strangeness-1 = Le graphique « Densités ÷ gaz libre » montre le nombre de pions et de kaons, divisé par leur nombre à l'équilibre. Les pions atteignent vite 1.
told-lesson-slow-strangeness-2 = Une fugacité est un nombre de particules divisé par sa valeur d'équilibre à la température actuelle. Celle des kaons est en retard, car moins d'une réaction sur cent crée un quark étrange.
told-lesson-slow-strangeness-3 = Patience. Toute réaction qui crée de l'étrangeté a son inverse : les kaons s'arrêtent donc eux aussi à la fugacité 1.
told-lesson-slow-strangeness-answer = Les pions. Un quark étrange ne peut être créé qu'avec son antiquark, comme dans πN → ΛK. Cela coûte plus de 0,5 GeV, avec une section efficace inférieure à 1 mb, contre jusqu'à 200 pour πN → Δ. Une vraie boule de feu n'est un gaz de hadrons que pendant environ 10 fm/c. Ses hadrons étranges sont pourtant à l'équilibre, ce qui suggère que des quarks et des gluons les ont créés plus tôt.

## The lesson "What a heavy-ion experiment measures"

told-lesson-heavy-ions = Ce que mesure une expérience d'ions lourds
told-lesson-heavy-ions-question = Au LHC, deux noyaux de plomb créent des milliers de hadrons. Aucun thermomètre n'y tient. Comment connaître la température ?
told-lesson-heavy-ions-1 = Ce gaz est à la température de gel de ces collisions. Il contient autant d'antimatière que de matière, et se trouve donc au bord gauche du diagramme de phase.
told-lesson-heavy-ions-2-predict = Un proton est sept fois plus lourd qu'un pion. Combien de protons sortent pour 100 π⁺ ?
told-lesson-heavy-ions-2-choice-1 = Environ 50
told-lesson-heavy-ions-2-choice-2 = Environ 5
told-lesson-heavy-ions-2-choice-3 = Moins de 1
told-lesson-heavy-ions-2 = Un détecteur ne voit pas les résonances, seulement leurs produits de désintégration. Les points comptent ainsi notre gaz ; les cercles sont les mesures d'ALICE.
told-lesson-heavy-ions-3 = Le gaz, refroidi à six reprises, se stabilise vers 135 MeV. Les points des baryons passent sous les cercles : un gaz plus froid ne convient donc pas.
told-lesson-heavy-ions-answer = En comptant. Plus un hadron est lourd, plus il est rare dans un gaz chaud, et la température dit à quel point. Une seule température, 156 MeV, donne toutes ces abondances à environ un tiers près, sur trois ordres de grandeur. Cela fait 1,8 × 10¹² kelvins, et c'est là que les hadrons fondent selon la QCD sur réseau.

## The lesson "Why an expanding gas cools"

told-lesson-cooling = Pourquoi un gaz en expansion refroidit
told-lesson-cooling-question = Aucune chaleur ne peut quitter cette boîte. Que devient sa température quand la boîte grandit ?
told-lesson-cooling-1 = Pions et neutrons rebondissent les uns sur les autres, et rien d'autre ne se passe. Tous ont la même température.
told-lesson-cooling-2-predict = La boîte va grandir. Que fera la température ?
told-lesson-cooling-2-choice-1 = Elle monte
told-lesson-cooling-2-choice-2 = Elle ne change pas
told-lesson-cooling-2-choice-3 = Elle baisse
told-lesson-cooling-2 = Toutes les arêtes grandissent. Chaque particule en rencontre d'autres qui s'éloignent d'elle, et ralentit donc. Les tirets sont un gaz qui garde son entropie.
told-lesson-cooling-3-predict = Que fait l'entropie pendant ce temps ?
told-lesson-cooling-3-choice-1 = Elle croît avec le volume
told-lesson-cooling-3-choice-2 = Elle change à peine
told-lesson-cooling-3-choice-3 = Elle baisse avec la température
told-lesson-cooling-3 = Le volume est multiplié par huit, et les particules ont donc plus de places. Mais elles ont moins d'impulsions au choix, et les deux effets s'annulent presque.
told-lesson-cooling-answer = Elle baisse, car le gaz fournit un travail en repoussant ce qui l'entoure. Aucune chaleur ne circule, et l'entropie reste donc presque la même. L'Univers primordial a refroidi ainsi, tout comme la boule de feu entre deux noyaux.

## The lesson "Freezing out, twice"

told-lesson-freezing = Geler deux fois
told-lesson-freezing-question = Une boule de feu se disperse, et ses particules se rencontrent de moins en moins. Qu'est-ce qui cesse d'abord : créer des particules ou rebondir ?
told-lesson-freezing-1-predict = Qu'est-ce qui cessera d'abord ?
told-lesson-freezing-1-choice-1 = Créer des particules
told-lesson-freezing-1-choice-2 = Rebondir
told-lesson-freezing-1-choice-3 = Les deux à la fois
told-lesson-freezing-1 = Chaque courbe est le taux auquel change une abondance finale. Dès qu'elle passe sous le taux d'expansion en tirets, cette abondance est gelée.
told-lesson-freezing-2 = Les particules se heurtent encore, et refroidissent donc ensemble. Puis ce taux aussi prend du retard. Une particule pâlit dès qu'une nouvelle collision est peu probable.
told-lesson-freezing-3 = Voici quand chaque particule a réagi pour la dernière fois. Le gel n'est pas un instant : certaines quittent la course tôt, d'autres bien plus tard.
told-lesson-freezing-answer = La création cesse d'abord, car elle demande beaucoup d'énergie et reste rare. Les nombres que compte un détecteur racontent donc un instant précoce et chaud, et leurs impulsions un instant plus tardif et plus froid.

## The lesson "How much antimatter survives?"

told-lesson-relics = Combien d'antimatière survit ?
told-lesson-relics-question = Un gaz chaud contient autant d'antimatière que de matière. Il se dilate et refroidit. Tout s'annihile-t-il ?
told-lesson-relics-1-predict = Dans quelle boîte plus d'antibaryons survivront-ils ?
told-lesson-relics-1-choice-1 = Dans la lente
told-lesson-relics-1-choice-2 = Dans la rapide
told-lesson-relics-1-choice-3 = Autant dans les deux
told-lesson-relics-1 = Le jumeau se dilate bien plus vite que cette boîte. En refroidissant, les nouvelles paires se font rares, mais l'annihilation continue.
told-lesson-relics-2 = Les tirets montrent ce que laisserait l'équilibre : presque rien. Mais les antibaryons sont trop dilués pour trouver un partenaire, et leur nombre gèle.
told-lesson-relics-answer = Non. L'annihilation demande un partenaire, et l'expansion éloigne les partenaires. Plus elle est rapide, plus il en survit. L'Univers s'est dilaté si lentement qu'il n'est resté presque aucun antiproton, mais la matière noire pourrait être une telle relique.

## The lesson "Sound at a trillion degrees"

told-lesson-sound = Le son à mille milliards de degrés
told-lesson-sound-question = Ce gaz de pions est à 1800 milliards de degrés. Peut-il porter le son, et à quelle vitesse ?
told-lesson-sound-1-predict = Les deux moitiés s'écoulent l'une vers l'autre. Que fera le gaz du milieu ?
told-lesson-sound-1-choice-1 = Il est comprimé, et repousse
told-lesson-sound-1-choice-2 = Il reste tel quel
told-lesson-sound-1 = Les deux moitiés de la boîte s'écoulent l'une vers l'autre. Le gaz s'accumule au milieu, et sa pression y arrête l'écoulement.
told-lesson-sound-2-predict = À quelle vitesse va ce son ?
told-lesson-sound-2-choice-1 = Comme dans l'air : 340 m/s
told-lesson-sound-2-choice-2 = Environ la moitié de celle de la lumière
told-lesson-sound-2-choice-3 = Celle de la lumière
told-lesson-sound-2 = Le gaz oscille. Sa longueur d'onde sur sa période est la vitesse du son. L'onde s'éteint, car les particules portent l'impulsion de la crête au creux.
told-lesson-sound-answer = Oui, à plus de la moitié de la vitesse de la lumière. Le son va à peu près aussi vite que les particules qui le portent, et aucun gaz de particules libres ne dépasse 1/√3 de la vitesse de la lumière. De telles ondes ont parcouru l'Univers primordial et laissé leur motif dans le ciel.

## The lesson "The Fermi sea"

told-lesson-fermi = La mer de Fermi
told-lesson-fermi-question = Des nucléons aussi denses que dans un noyau sont refroidis presque au zéro absolu. S'immobilisent-ils ?
told-lesson-fermi-1-predict = Un gaz classique aussi froid aurait une pression de 0,3 MeV/fm³. Et celui-ci ?
told-lesson-fermi-1-choice-1 = Moins
told-lesson-fermi-1-choice-2 = Autant
told-lesson-fermi-1-choice-3 = Bien plus
told-lesson-fermi-1 = Chaque nucléon est dessiné à son impulsion. Ils remplissent une boule à la surface nette, où ils vont au quart de la vitesse de la lumière.
told-lesson-fermi-2 = Chaque croix orange est une collision impossible, car un état qu'il lui faut est occupé. Les nucléons se traversent donc.
told-lesson-fermi-3 = Jusqu'à la surface de la mer, chaque état contient un nucléon. Des nucléons classiques de même énergie suivraient la courbe en pointillés.
told-lesson-fermi-4-predict = Le principe de Pauli va être désactivé. Que fera la température ?
told-lesson-fermi-4 = Le principe de Pauli est désactivé. Toutes les collisions ont lieu, et la boule fond en un nuage. L'énergie reste, mais elle est devenue chaleur.
told-lesson-fermi-answer = Non. Chaque état n'en contient qu'un : ils remplissent une boule d'impulsions et poussent même à température nulle. Cette pression soutient les naines blanches et aide à soutenir les étoiles à neutrons. Sans le principe de Pauli, la mer fond.

## The lesson "Pions that crowd together"

told-lesson-bose = Des pions qui s'attroupent
told-lesson-bose-question = Les nucléons s'interdisent mutuellement un état. Que font les pions ?
told-lesson-bose-1-predict = Les pions se heurtent-ils aussi souvent que des particules classiques ?
told-lesson-bose-1-choice-1 = Moins souvent
told-lesson-bose-1-choice-2 = Aussi souvent
told-lesson-bose-1-choice-3 = Plus souvent
told-lesson-bose-1 = Ces pions ne font que rebondir. Il y en a plus de lents que dans un gaz classique de même énergie, la courbe en pointillés.
told-lesson-bose-2 = Le gaz a été refroidi. Plus les états lents se remplissent, plus ils attirent de pions.
told-lesson-bose-3-predict = Le gaz est encore refroidi. Combien de pions un état lent contiendra-t-il ?
told-lesson-bose-3-choice-1 = Un au plus
told-lesson-bose-3-choice-2 = Plusieurs
told-lesson-bose-3 = Il a encore été refroidi, presque jusqu'à la condensation. Chaque pion est dessiné à son impulsion, et les lents s'attroupent au centre.
told-lesson-bose-answer = Ils s'y attirent : il est 1 + n fois plus facile d'entrer dans un état qui contient n pions. Un gaz froid ou dense s'accumule au repos, et au-delà de ce seuil il se condense. Les photons d'un laser et les atomes d'un condensat de Bose-Einstein font de même.

## The lesson "From two nuclei to a detector"

told-lesson-detector = De deux noyaux au détecteur
told-lesson-detector-question = Deux noyaux de plomb se heurtent presque à la vitesse de la lumière. Que se passe-t-il avant qu'un détecteur ne voie quelque chose ?
told-lesson-detector-1-predict = Les noyaux apportent 416 nucléons. Combien y a-t-il de particules une fois qu'ils se sont traversés ?
told-lesson-detector-1-choice-2 = Autant
told-lesson-detector-1-choice-3 = Plus du double
told-lesson-detector-1 = Leur vitesse aplatit les noyaux. Un nucléon est gris tant qu'il n'est pas heurté, et les rares rescapés filent en spectateurs. Tout le reste est la boule de feu.
told-lesson-detector-2 = Le petit cube est la cellule centrale. Elle a contenu plus de dix fois l'énergie de la matière nucléaire. Les chocs font oublier à ses particules la direction du faisceau.
told-lesson-detector-3-task = Remplissez une boîte avec l'état de la cellule.
told-lesson-detector-3 = La boîte garde l'état qu'avait la cellule. Celle-ci n'a pas de parois : elle se vide et refroidit, et son chemin descend dans le diagramme de phase.
told-lesson-detector-4 = Les dernières résonances se désintègrent, et le reste vole vers le détecteur. Le graphique cumule beaucoup de telles collisions. Anneaux et tirets sont les mesures de NA49.
told-lesson-detector-answer = L'énergie de leur mouvement crée une boule de feu de nouveaux hadrons. Son milieu est un instant un gaz chaud, proche de celui d'une boîte. Elle se dilate et refroidit jusqu'à ce que plus rien ne se heurte. Un détecteur ne voit que ce qui reste, et tout le reste s'en déduit.

## The lesson "From an almond to elliptic flow"

told-lesson-almond = De l'amande au flot elliptique
told-lesson-almond-question = Deux noyaux qui se heurtent décalés se recouvrent en amande. Un détecteur ne voit que des impulsions. Peut-il reconnaître cette forme ?
told-lesson-almond-1 = Vous regardez le long du faisceau. Les spectateurs gris passent des deux côtés. Entre eux, la boule de feu naît en amande verticale, mais ses impulsions ne préfèrent aucune direction.
told-lesson-almond-2-predict = Les particules se heurtent maintenant entre elles. Dans quel sens iront-elles le plus vite ?
told-lesson-almond-2-choice-1 = En haut et en bas
told-lesson-almond-2-choice-2 = Sur les côtés
told-lesson-almond-2-choice-3 = Partout pareil
told-lesson-almond-2 = L'amande s'arrondit, et les impulsions se mettent à préférer les côtés. Dans le jumeau, plus rien ne réagit après le passage des noyaux, et ses impulsions restent telles quelles.
told-lesson-almond-3 = Un détecteur le mesure par v2, qui est positif si plus de particules partent sur les côtés. La courbe pointillée du jumeau reste près de zéro.
told-lesson-almond-answer = Oui, si les particules se heurtent entre elles. La pression chute le plus vite dans la largeur de l'amande, et pousse le plus fort dans ce sens. Sans chocs, la forme ne laisse aucune trace. Le flot elliptique montre donc que la boule de feu est de la matière, et pas une simple gerbe.

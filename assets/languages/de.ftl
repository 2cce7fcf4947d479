### The phrases of hadronbox in German. A model made them from en.ftl, and no native speaker has checked them.

## The language

language-code = de
language-name = Deutsch
language-decimal-sign = ,
list-and = { $others } und { $last }
list-comma = { $first }, { $second }
sentence = { $words }.

## The cover of the page. These phrases stand on one line each, and have no variants.

cover-title = hadronbox: ein heißes Hadronengas
cover-motto = Ein heißes Hadronengas zum Zusehen und Eingreifen, auf das Verlass ist
cover-loading = Wird geladen
cover-unpacking = Wird entpackt
cover-filling = Die Box wird gefüllt
cover-graphics = Die Grafik startet
cover-interrupted = Die Grafik wurde unterbrochen und startet neu
cover-update = Bitte Chrome oder Edge 98, Firefox 113, Safari 16.4 oder neuer verwenden.
cover-no-webassembly = Dieser Browser hat kein WebAssembly, oder es ist abgeschaltet.
cover-no-vectors = Das WebAssembly dieses Browsers kennt keine Vektorbefehle.
cover-too-old = Dieser Browser ist zu alt, um das Programm zu entpacken und auszuführen.
cover-no-webgl = Dieser Browser bietet kein WebGL2, mit dem das Gas gezeichnet wird. Bitte in seinen Einstellungen die Grafikbeschleunigung einschalten und die Seite neu laden oder einen anderen Browser versuchen.
cover-damaged = Diese Datei ist unvollständig oder beschädigt. Bitte erneut herunterladen oder kopieren.
cover-no-graphics = die Grafik startet nicht
cover-failed = hadronbox ist abgestürzt: { $cause }. Bitte die Seite neu laden; sie bietet den Lauf wieder an.

## The menus. The first six stand in the top bar, and must be short.

menu-file = Datei
menu-scenarios = Szenarien
menu-lessons = Lektionen
menu-view = Ansicht
menu-help = Hilfe
menu-all-controls = Alle Regler
menu-file-about = Öffnen, speichern, Link kopieren oder früheren Lauf fortsetzen
menu-scenarios-about = Startbereite Boxen und Kollisionen
menu-lessons-about = Geführte Lektionen von je wenigen Minuten
menu-view-about = Sprache, Barrierefreiheit, Beamermodus, Farben und Zeitraum der Diagramme
menu-help-about = Gesten und Tasten (F1)
menu-all-controls-about = Schalter und Werte der Box ein- oder ausblenden (B)
menu-open = Öffnen…
menu-continue = Früheren Lauf fortsetzen
menu-copy-link = Link kopieren
menu-copy-link-about = Ein Link, der dieses Gas zu dieser Zeit zeigt, mit allen bisherigen Eingriffen.
menu-share = Link als QR-Code zeigen…
menu-save-run = Lauf speichern
menu-save-scenario = Bisherigen Lauf als Szenario speichern
menu-save-picture = Bild speichern (PNG)
menu-end-clip = Clip beenden
menu-record-clip = Clip aufnehmen (GIF, bis 20 s)
menu-own-tab = In eigenem Tab öffnen
menu-own-tab-about = Die umgebende Seite blockiert womöglich Downloads und das Vollbild.
menu-choose-folder = Speicherordner wählen…
menu-folder = Speicherort: { $file }
menu-projector = Beamermodus
menu-projector-about = Große Schrift und helles Design. Ein Presenter kann dann das Bild ausblenden.
menu-light = Helles Design
menu-large-text = Große Schrift
menu-full-screen = Vollbild
menu-colour-by = Farbe nach
menu-flashes = Blitze bei Reaktionen
menu-trails = Spuren
menu-momenta = Impulsraum
menu-replicas = Periodische Kopien
menu-replicas-about = Die Box hat keine Wände. Sie ist von Kopien ihrer selbst umgeben, und Teilchen reagieren über ihre Ränder hinweg.
menu-reset-camera = Kamera zurücksetzen
menu-span = Zeitraum
menu-span-last-change = Wirkung der letzten Änderung
menu-span-whole = Der ganze Lauf
menu-span-200 = Die letzten 200 fm/c
menu-span-30 = Die letzten 30 fm/c
colouring-species = Sorte
colouring-charge = Ladung
colouring-energy = Kinetische Energie

## The user's own choices

own-language = Sprache
own-language-note = Die Übersetzungen ins Japanische, Deutsche, Spanische und Französische stammen von einem Sprachmodell. Kein Muttersprachler hat sie geprüft.
own-save-catalogue = Texte zum Übersetzen speichern
own-save-catalogue-about = Die Datei in einem Texteditor übersetzen und auf das Fenster ziehen.
own-access = Barrierefreiheit
own-describe = Gas beschreiben
own-sound = Reaktionen vertonen
own-sound-about = Es tickt wie ein Geigerzähler. Bei viermal so vielen Reaktionen tickt es doppelt so oft.
own-reduced-motion = Weniger Bewegung
own-reduced-motion-about = Die Seite startet angehalten, Reaktionen blitzen nicht, und es gibt keine Kamerafahrten.
own-letter-keys = Kürzel mit nur einer Taste
own-letter-keys-about = Beim Diktieren oder bei versehentlichen Tastendrücken abschalten.
own-forget = Wieder Geräteeinstellungen folgen
own-forget-about = Vergisst die eigene Wahl von Sprache, Design, Schriftgröße und Bewegung.

## A link as a QR code

share-title = Link und QR-Code
share-link = Link
share-link-about = Hier kann auch jeder andere Link stehen.
share-code = QR-Code des Links
share-copy = Kopieren
share-local = Andere Geräte erreichen diese Adresse nicht. Vor das # gehört die Webadresse der Seite.
share-too-long = Dieser Link ist zu lang für einen QR-Code, der { $most } Zeichen fasst. Bitte stattdessen kopieren.
share-without-view = Mit Lektion und Ansicht war der Link zu lang für einen QR-Code. Dieser enthält nur das Gas.

## The layout

layout-menu = Menü
layout-menu-about = Dateien, Szenarien, Lektionen, Ansicht und Tempo
layout-box = Box
layout-plots = Diagramme
layout-controls = Regler
layout-box-about = Die Teilchen einer Box
layout-plots-about = Was in allen Boxen gemessen wird
layout-controls-about = Schalter, Experimente und die Werte der Box
layout-blank = Das Bild ist ausgeblendet. Weiter mit Klick oder B.
region-bar = Menüs und Wiedergabe
region-stage = Das Gas
region-lesson = Lektion
region-welcome = Zum Ausprobieren
region-summary = Überblick

## The player

player-restart = Neustart
player-pause = Pause
player-play = Play
player-step = Schritt
player-undo = Rückgängig
player-redo = Wiederholen
player-step-about = Um { $time } fm/c weiter (.)
player-undo-about = Rückgängig: { $change } (Strg-Z)
player-redo-about = Wiederholen: { $change } (Strg-Y)
player-speed = Tempo
player-speed-about = Tempo: wie viel simulierte Zeit in einer Sekunde vergeht. Es ändert kein Ergebnis. Würden die Teilchen flimmern, werden sie kleiner gezeichnet, bei höherem Tempo als Folge von Standbildern.
player-lagging = Schneller kann dieser Rechner nicht. Weniger oder kleinere Boxen helfen.
player-speed-label-about = Das Tempo der Wiedergabe
player-speed-value = { $speed } fm/c pro s
timeline = Zeitleiste
timeline-computing = rechnet { $percent } %
timeline-reading = liest { $percent } %
timeline-rewind = Zurück
timeline-about = Zu einer früheren Zeit zurückziehen. Dann dasselbe noch einmal abspielen oder etwas ändern und anders fortfahren.
timeline-marker = { $action }, bei { $time } fm/c
timeline-conserved = ✔ Energie und Ladungen sind erhalten
timeline-conserved-about = In jeder Box sind Energie und Impuls auf { $digits } Stellen erhalten; der Rest ist Rundung. Baryonenzahl und Ladung stimmen exakt. Was von außen zugeführt wird, zählt nicht mit.

## The time and the temperature

reading-time-about = 1 fm/c ist die Zeit, in der Licht einen Femtometer zurücklegt: 3,3 × 10⁻²⁴ s.
reading-no-temperature = Keine Temperatur
reading-too-few = T: zu wenig Daten
reading-cell-none = Zelle: keine Temp.
reading-cell-about = Das Mittel der inversen Steigungen von { $species } in der zentralen Zelle. Es erscheint nur, solange die Zelle thermisch ist.
reading-temperature-averaged = Das Mittel der inversen Steigungen von { $species }, nach Genauigkeit gewichtet, von { $from } bis { $to } fm/c (Boxen: { $boxes }). Erst wenn sie übereinstimmen, ist es eine echte Temperatur. 100 MeV sind 1,2 × 10¹² K.
reading-temperature-now = Das Mittel der inversen Steigungen von { $species }, nach Genauigkeit gewichtet, in diesem Moment (Boxen: { $boxes }). Erst wenn sie übereinstimmen, ist es eine echte Temperatur. 100 MeV sind 1,2 × 10¹² K.
reading-melts = ⚠ echte Materie schmilzt bei { $temperature } MeV
reading-melts-short = ⚠ schmilzt
reading-melts-about = Über etwa { $temperature } MeV schmilzt echte Materie zu Quarks und Gluonen, und Antibaryonen und seltsame Hadronen werden wichtig. Dieses Modell bleibt bei jeder Temperatur ein Gas aus seinen { $count } Sorten.

## The verdict

verdict-thermal = Thermisch
verdict-chemical = Chemisch
verdict-balance = Bilanz
verdict-thermal-about = Thermisches Gleichgewicht: Alle Sorten haben gerade Spektren mit derselben inversen Steigung, die dann die Temperatur ist, und das Gas ist überall und in jeder Richtung gleich. Die Spektren eines Quantengases müssen stattdessen die Form nach Fermi oder Bose haben.
verdict-chemical-about = Chemisches Gleichgewicht: Die Dichten sind stationär, und die Fugazitäten sind die des freien Gases. Laufen alle Reaktionen, sind sie 1.
verdict-balance-about = Detailliertes Gleichgewicht: Jede Reaktion läuft so oft wie ihre Rückreaktion.
verdict-measured = Gemessen von { $from } bis { $to } fm/c; statistische Fehler und die geringe Größe der Box sind berücksichtigt.
verdict-here = Hier: { $reason }.
verdict-answer = { $part }: { $status }
verdict-line = { $part }: { $status }; { $reason }.
verdict-no-balance = ⚠ Bilanz gestört: { $reason }
verdict-switched-off = Abgeschaltet: { $reactions }
verdict-thermal-yes = Thermisches Gleichgewicht
verdict-yes = Im Gleichgewicht
verdict-no = Kein Gleichgewicht
verdict-steady = Stationär, kein Gleichgewicht
verdict-too-few = Zu wenig Statistik
verdict-measuring = Messung
cell-yes = Zelle fast im Gleichgewicht
cell-no = Zelle nicht im Gleichgewicht
cell-too-few = Zelle zu leer für ein Urteil
cell-thermal-about = Die zentrale Zelle gilt als thermisch, wenn ihr Druck längs des Strahls so groß ist wie quer dazu.
cell-chemical-about = Sie ist im chemischen Gleichgewicht, wenn sie so viele Pionen hat wie das freie Gas mit ihrer Energie und ihren Ladungen.
cell-about = Gemessen in diesem Moment in { $count } Kollisionen, mit 20 % Spielraum und statistischen Fehlern.
frozen-not-yet = Dehnt sich aus
frozen-chemically = Chemisch ausgefroren
frozen-wholly = Ausgefroren
frozen-yields = Ausbeuten
frozen-collisions = Stöße
frozen = erstarrt
frozen-keeps-up = folgen
frozen-idle = keine solche Reaktion findet statt
frozen-ratio = { $ratio }-mal so schnell wie die Expansion
frozen-ratio-but = { $ratio }-mal so schnell wie die Expansion; ausgefroren: { $species }
frozen-but = { $since }; noch nicht: { $species }
frozen-from-start = von Anfang an langsamer als die Expansion
frozen-since-at = seit { $time } fm/c, bei { $temperature } MeV
frozen-since = seit { $time } fm/c

## The gas in words

summary-playing = Die Zeit ist { $time } fm/c, und die Wiedergabe läuft.
summary-paused = Die Zeit ist { $time } fm/c, und der Lauf ist angehalten.
summary-temperature = Die Temperatur beträgt { $temperature } MeV.
summary-rough-temperature = Die Temperatur beträgt etwa { $temperature } MeV.
summary-no-temperature = Das Gas hat noch keine Temperatur.
summary-particles = Es gibt { $count } Teilchen. Am häufigsten sind { $species }.
summary-rate = Reaktionen pro fm/c: etwa { $rate }.
summary-expanding = Die Box wächst und fasst jetzt { $volume } fm³.
summary-twin = Daneben läuft ein Zwilling mit der Änderung: { $action }.
summary-spectators = Von den Nukleonen sind { $count } Spektatoren, die nichts getroffen hat.
summary-cell = Die zentrale Zelle enthält { $energy } GeV und netto { $baryons } Baryonen pro fm³.
summary-cell-box = Daneben läuft eine Box mit einem früheren Zustand dieser Zelle, mit { $count } Teilchen.
news-playing = Läuft.
news-paused = Angehalten bei { $time } fm/c.
news-change = Ausgeführt: { $change }.
news-undone = Rückgängig: { $change }.

## The middle of the window

stage-gas = Gas
stage-map = Reaktionsnetz
stage-hadrons = Hadronen
stage-gas-about = Die Teilchen einer Box (A)
stage-map-about = Welche Sorte zu welcher wird und wie oft (A)
stage-hadrons-about = Was jedes Hadron ist und wie es stößt (A)
stage-show = Zeigen
stage-show-about = Gas, Reaktionsnetz, Hadronen, Nahaufnahme oder Schicht
stage-close-up = Nahaufnahme
stage-close-up-about = Die nächste Reaktion einer Art in Zeitlupe ansehen. Ein Klick auf einen Blitz tut dasselbe.
stage-momenta = Impulse
stage-momenta-about = Zeichnet jedes Teilchen bei seinem Impuls statt an seinem Ort. Langsame liegen nahe der Mitte. Kreise markieren die Oberfläche eines Fermi-Sees.
stage-twin = Zwilling
stage-twin-about = Die Was-wäre-wenn-Box daneben zeichnen
stage-beam = Längs des Strahls
stage-beam-about = Längs des Strahls blicken, wo der Überlapp der Kerne seine Form zeigt
stage-cell-box = Box der Zelle
stage-cell-box-about = Füllt eine Box mit einem thermischen Gas, das die jetzige Energie und die Ladungen der zentralen Zelle hat, und lässt sie neben der Kollision laufen
stage-cell-alone = Nur diese Box
stage-cell-alone-about = Lässt die Box der Zelle allein laufen, mit allen Diagrammen und Reglern. Rückgängig holt die Kollision zurück.
stage-slice = Schicht
stage-slice-about = Nur eine dünne Schicht der Box zeichnen (L)
stage-slice-depth = Tiefe der Schicht
stage-slice-depth-about = Die Schicht von hinten nach vorn schieben
stage-next = Nächste Reaktion…
stage-elastic = Elastische Streuung
scene = Die Box
scene-about = Eine der Boxen. Ziehen dreht sie, zwei Finger zoomen; Teilchen und Blitze lassen sich antippen.
scene-keys = Die Pfeiltasten drehen sie, + und − zoomen, F folgt einem Teilchen.
scene-no-places = Diese Datei gibt die Orte ihrer Teilchen nicht an.
scene-this-run = Dieser Lauf
scene-what-if = Was, wenn: { $action }
scene-cell-box = Die Zelle von { $time } fm/c als Box
legend-spectators = Spektatoren { $count }
legend-spectators-about = Nukleonen, die noch nichts getroffen hat, sind grau. Alle anderen Teilchen sind der Feuerball. Der kleine Würfel ist die zentrale Zelle mit 5 fm Kantenlänge.
nuclei = Kerne
nuclei-about = Die beiden Kerne und ihre Energie wählen
nuclei-projectile = Projektil
nuclei-target = Target
nuclei-momentum = Strahlimpuls
nuclei-momentum-about = Der Impuls jedes Nukleons im Projektil, bei ruhendem Target. Das Bild zeigt das System, in dem beide gleich schnell sind.
nuclei-measured = Wie in einem Experiment
nuclei-measured-about = Die zentralen Kollisionen, deren Messpunkte die Diagramme des Endzustands zeigen können
nuclei-impact = Stoßparameter in fm
nuclei-impact-about = Der Stoßparameter b gibt an, wie weit sich die Mitten der beiden Kerne verfehlen. Bei 0 treffen sie sich frontal.
nuclei-least-impact = Kleinstes b
nuclei-largest-impact = Größtes b
legend-antiparticle = Antiteilchen
legend-annihilation = Annihilation, Erzeugung
legend-multi-particle = Vielteilchen
legend-decay = Zerfall (wächst), Bildung (schrumpft)
legend-collision = Stoß
legend-blocked = blockiert
legend-stride = etwa 1 von { $count } gezeigt
legend-species = Sorte { $species }
legend-count = { $count } in der Box.
legend-usage = Ein Klick blendet sie aus, der zweite zeigt sie allein, der dritte alle.
followed = Verfolgt: { $particle }
followed-just-now = Soeben: { $reaction }
followed-facts = Masse { $mass } MeV, Impuls { $momentum } MeV/c, Alter { $age } fm/c
followed-first-facts = Masse { $mass } MeV, Impuls { $momentum } MeV/c, noch keine Reaktion
followed-mass-about = Kurzlebige Teilchen haben keine scharfe Masse. Dies ist seine eigene.
followed-let-go = Beenden
followed-next = Nächste Reaktion
followed-next-about = Spielt bis dorthin und wartet (N)
followed-see = Ansehen
followed-see-about = Diese Reaktion in Nahaufnahme
followed-card = Steckbrief
close-up-back = Zurück zum Gas
close-up-again = Erneut
close-up-time = Zeit der Nahaufnahme
close-up-time-before = { $time } fm/c davor
close-up-time-after = { $time } fm/c danach
close-up-about = Die Pfeile sind Impulse. Hadronen reagieren auf Abstand, so weit ihr Wirkungsquerschnitt reicht. Andere Reaktionen dieser Teilchen sind weggelassen.
close-up-energy = Energie (MeV)
close-up-charge = Ladung
close-up-baryons = Baryonen
close-up-strangeness = Strangeness
close-up-before = Vorher
close-up-after = Nachher

## The reaction map

map = Das Netz
map-key = Pfeile sind Reaktionen pro fm/c, Punkte ein Nettofluss. Ein Klick schaltet den Pfeil um.
map-about = Ein Pfeil folgt dem Teilchen, das sich ändert; sein Buchstabe nennt den Partner, der kommt oder geht. Seine Breite ist die Wurzel seiner Rate in einer Box. Die Fläche eines Kreises ist die Teilchenzahl. Elastische Streuung ändert nichts und hat keinen Pfeil. Im vollen Hadronengas lässt sich eine Familie öffnen, um die Reaktionen darin zu sehen.
map-fold = { $species } zuklappen
map-arrow = { $reaction }: { $rate } pro fm/c
map-switch-off = Zum Abschalten klicken.
map-switch-on = Zum Einschalten klicken.
map-node = Knoten { $species }
map-members = Klick: Mitglieder zeigen.
map-card = Klick: Steckbrief.
map-off = aus

## A hadron's card. Each of the five headings stands before its own words.

card-hadron = Hadron
card-pair = Wirkungsquerschnitt
card-first = Erster Partner
card-second = Zweiter Partner
card-made-of = Aufbau
card-has = Hat
card-mass = Masse
card-lives = Lebt
card-decays = Zerfall
card-mixture = ein Quark und sein eigenes Antiquark, in einer Mischung von Flavours.
card-quarks = { $count ->
    [1] ein { $flavour }-Quark
    [2] zwei { $flavour }-Quarks
   *[other] drei { $flavour }-Quarks
  }
card-antiquarks = { $count ->
    [1] ein { $flavour }-Antiquark
    [2] zwei { $flavour }-Antiquarks
   *[other] drei { $flavour }-Antiquarks
  }
card-down = Down
card-up = Up
card-strange = Strange
card-charm = Charm
card-bottom = Bottom
card-charge = Ladung { $value }
card-baryon-number = Baryonenzahl { $value }
card-strangeness = Strangeness { $value }
card-spin = Spin { $value }
card-sharp-mass = { $mass } MeV oder { $ratio } Protonenmassen.
card-broad-mass = etwa { $mass } MeV oder { $ratio } Protonenmassen. Die Breite beträgt { $width } MeV.
card-stable = so lange, bis es absorbiert wird. In diesem Modell zerfällt es nie.
card-lifetime = im Mittel { $time } fm/c oder { $seconds } × 10⁻²⁴ s.
card-only-decay = immer in { $products }.
card-several-decays = in { $products }.
card-other-decays = andere ({ $percent } %)

## The controls. Their column has room for about 36 characters.

welcome-lessons = Lektion wählen:
welcome-lesson-about = Eine geführte Lektion von wenigen Minuten. Mehr im Menü „Lektionen“.
reactions-main-on = Vielteilchenerzeugung: an
reactions-main-off = Vielteilchenerzeugung: aus
reactions-main-rate = { $rate } pro fm/c
reactions-main-rate-about = Wie oft Vielteilchenerzeugung in einer Box vorkommt.
reactions-reverse = und Rückreaktion
reactions-rate-about = { $reaction }, pro fm/c in einer Box
reactions = Reaktionen
reactions-unit = pro fm/c und Box
reactions-unit-about = Wie oft jede Reaktion vorwärts (→) und rückwärts (←) läuft. Im Gleichgewicht ist beides gleich: Das heißt detailliertes Gleichgewicht.
reactions-unfold = { $reaction } aufklappen
reactions-channel-about = Nur dieser Kanal
reactions-direction-about = Schaltet nur diese Richtung um. Das verletzt das detaillierte Gleichgewicht.
reactions-broken = Kein detailliertes Gleichgewicht: { $reason }.
factors = Öfter oder seltener
factors-changed = Öfter oder seltener ({ $count } geändert)
factors-about = Multipliziert die Raten beider Richtungen. Das ändert, wie schnell sich das Gas einstellt, aber nicht, worauf.
factors-group = Gruppe
factors-channel = Kanal
factors-all-channels = Alle ihre Kanäle
factors-slider = Faktor für diese Reaktionen
factors-reset = Reset
factors-mixed = gemischt
experiments = Experiment
experiments-heat = Heizen
experiments-compress = Verdichten
experiments-pions = Pionen dazu
experiments-cool = Kühlen
experiments-expand = Ausdehnen
experiments-proton = Schnelles p
experiments-heat-about = Erhöht die kinetische Energie um ein Viertel (H)
experiments-compress-about = Verringert das Volumen um ein Fünftel. Die Arbeit heizt das Gas.
experiments-pions-about = Ein Pion je 10 fm³, mit einer Temperatur von 100 MeV
experiments-cool-about = Senkt die kinetische Energie um ein Fünftel (C)
experiments-expand-about = Erhöht das Volumen um ein Viertel. Das Gas leistet Arbeit und kühlt ab.
experiments-proton-about = Schießt ein Proton mit 20 GeV hinein
experiments-twin = Gepunktete Kurven: ein Zwilling ({ $action } bei { $time } fm/c).
experiments-end-twin = Zwilling beenden
experiments-what-if = Was, wenn…
experiments-what-if-about = Verzweigt den Lauf jetzt mit einer Änderung und zeigt die Kurven beider.
expansion-hubble = Hubble
expansion-bjorken = Bjorken
expansion-stop = Anhalten
expansion-hubble-about = Lässt das Gas los: Von nun an wachsen alle Kanten der Box, wie im Universum.
expansion-bjorken-about = Lässt das Gas los: Von nun an wächst eine Kante der Box, wie zwischen zwei Kernen, die auseinanderfliegen.
expansion-stop-about = Beendet die Expansion. Die Box behält ihre jetzige Größe.
expansion-time = Kante doppelt in
expansion-time-about = Eine wachsende Kante legt in jeder solchen Zeit ihre anfängliche Länge zu. Eine kürzere Zeit ist eine schnellere Expansion.
expansion-faster = Expansion doppelt so schnell
expansion-slower = Expansion halb so schnell
statistics = Fermi- und Bose-Statistik
statistics-about = Ein Baryon kann in keinen besetzten Zustand, und ein Meson bevorzugt einen solchen. Sonst kümmern sich Teilchen nicht um die Zustände der anderen.
statistics-counts = Blockiert: { $rate } pro fm/c, also { $percent } %. Reaktionen: das { $ratio }-Fache der klassischen Zahl.
statistics-too-crowded = Ein so dichtes Gas würde in Wirklichkeit schneller reagieren.
statistics-counts-about = Eine Reaktion ist blockiert, wenn ein Baryon in einen besetzten Zustand müsste. Ein oranges Kreuz markiert einige davon in der Box.
box = Box
box-paper = Werte des Artikels…
box-paper-about = Die Volumina und Dichten aus Sasaki (2001)
box-own-table = Eigene Hadronentabelle, { $count ->
    [one] { $count } Sorte
   *[other] { $count } Sorten
  }
box-full = Das volle Hadronengas
box-full-about = Alle leichten und seltsamen Hadronen unter 2 GeV, mit Antiteilchen. Sonst hat die Box die 18 Sorten des Artikels.
box-more = Mehr
box-restart = Neustart mit diesen Werten
box-restart-about = Beginnt einen neuen Lauf. „Rückgängig“ holt diesen zurück.
box-volume = Volumen
box-volume-about = Ein Bleikern hat etwa 1300 fm³.
box-baryon-density = Baryonendichte
box-baryon-density-about = Kerne haben 0,16 Baryonen pro fm³.
box-energy-density = Energiedichte
box-energy-density-about = Einschließlich der Ruhemassen. Kerne haben 0,15 GeV/fm³.
box-seed = Startwert
box-seed-about = Legt die Zufallszahlen fest. Gleicher Startwert, gleicher Lauf.
box-boxes = Zahl der Boxen
box-boxes-about = Eine Box wird gezeichnet; die Kurven mitteln über alle. Mehr Boxen glätten die Kurven und bremsen den Lauf.
box-breaking = Ohne detailliertes Gleichgewicht:
box-earlier-about = Das frühere Modell des Artikels: direkte Pionenerzeugung ohne Rückreaktion.
box-limit = Absorptionsgrenze (mb)
box-limit-about = Begrenzt den Wirkungsquerschnitt für die Bildung einer Resonanz, nicht aber ihren Zerfall.
box-nucleons = Start mit Nukleonen
box-nucleons-about = Schnelle Protonen und Neutronen tragen alle Energie.
box-thermal = Start im Gleichgewicht
box-thermal-about = Die Teilchen werden aus dem freien Gas gezogen.
box-pions = Start mit Pionen
box-pions-about = Pionen tragen alle Energie, und es gibt kein Baryon.
box-sound = Mit einer Schallwelle
box-sound-about = Die beiden Hälften strömen mit bis zu 0,2 c aufeinander zu. Schall braucht eine Box von vielen freien Weglängen.
box-shock = Als Stoßrohr
box-shock-about = Die linke Hälfte ist viermal so dicht wie die rechte.
box-quantum = Als Quantengas starten
number-ambiguous = „{ $text }“ ist zweideutig. Bitte { $first } oder { $second } schreiben.
number-not-whole = „{ $text }“ muss eine ganze Zahl sein.
number-out-of-range = „{ $text }“ ist unzulässig; erlaubt sind { $low } bis { $high }.
number-none = „{ $text }“ ist keine Zahl. Schreibweise: 0.25 oder 0,25.
files-lay-over = Datei überlagern…
files-lay-over-about = Zeichnet zum Vergleich eine weitere Teilchendatei in dieselben Diagramme.
files-take-away = Entfernen
files-edges = Kanten der Box
files-edges-guessed = Kanten der Box, geschätzt
files-edges-about = Dichten und Fugazitäten folgen aus dem Volumen.
files-use-edges = Kanten übernehmen
files-use-edges-about = Wertet die Datei mit diesem Volumen neu aus.
files-thermal = Am Ende thermisch: { $status }
files-temperature = Diese Datei endet bei { $temperature } MeV

## The card of a lesson

lesson-predict = Sag vorher: { $text }
lesson-done = ✔ Geschafft. Geh zurück zum Gas, wenn du genug gesehen hast.
lesson-your-turn = Du bist dran: { $text }
lesson-waiting = Was erwartest du? Finde es mit „Start“ heraus.
lesson-choice-about = Wähle, was du erwartest. Das Gas zeigt dann, wer recht hat.
lesson-task-about = Führt aus, was dieser Schritt verlangt.
lesson-differs = Die Lektion erwartet „{ $right }“, doch dieses Gas weicht ab
lesson-right = Wie vorhergesagt: { $right }
lesson-wrong = Nicht „{ $choice }“, sondern „{ $right }“
lesson-outcome = Das Ergebnis: { $right }
lesson-predicted = Deine Vorhersage: { $choice }
lesson-close = Ende
lesson-go-on = Weiter
lesson-skip = Auslassen
lesson-start = Start
lesson-answer = Antwort
lesson-next = Weiter
lesson-back = Zurück
lesson-close-about = Beendet die Lektion; ihr Gas bleibt.
lesson-next-about = Geht weiter (Bild ab). Ausgelassene Aufgaben erledigen sich selbst.
lesson-back-about = Spielt den vorigen Schritt noch einmal, ohne die Eingriffe seither (Bild auf).
lesson-step = Schritt { $step }/{ $steps }
lesson-the-answer = Die Antwort
lesson-expected = Gemessen, und wie die Lektion es erwartet
lesson-unexpected = Gemessen, aber anders, als die Lektion erwartet
task-switch = Schalten: { $action }
task-follow = Einem folgen
task-close-up = Nahaufnahme
task-slice = Schicht zeigen

## The plots

plot-chooser = Diagramm: { $plot }
plot-resonance = Resonanz: { $species }
plot-curves = Kurven: { $plot }
plot-menu = Menü: { $plot }
plot-menu-about = Skala und Tabelle dieses Diagramms, Speichern
plot-enlarge = Vergrößern: { $plot }
plot-shrink = Verkleinern: { $plot }
plot-back = Zurück
plot-back-about = Zurück zum ganzen Fenster (Esc)
plot-enlarge-about = Fenster ausfüllen
plot-unzoom = Zoom aus
plot-unzoom-about = Alles zeigen und wieder dem Lauf folgen
plot-logarithmic = Logarithmische Skala
plot-divide = Durch freies Gas teilen
plot-as-table = Text und Tabelle
plot-hear = Kurve anhören
plot-hear-about = Sie erklingt von links nach rechts; größere Werte klingen höher.
plot-save-picture = Bild speichern (SVG)
plot-save-numbers = Alle Zahlen speichern (CSV)
plot-gestures = Ziehen verschiebt. Mausrad oder zwei Finger zoomen.
plot-empty = Noch nichts zu sehen
plot-more = { $count } mehr
plot-more-about = { $curves }. Das vergrößerte Diagramm hat die ganze Legende.
plot-scan = Scan
plot-stop = Stopp { $done }/{ $all }
detector-stop = Stopp
detector-more = Mehr
detector-more-about = Rechnet im Hintergrund weitere Kollisionen, was die Fehler verkleinert
detector-events = Ganze Kollisionen: { $count }.
detector-only-central = { $experiment } hat Daten für b = 0–{ $impact } fm.
plot-open = Öffnen
plot-scan-paper-about = Rechnet im Hintergrund die Boxen des Artikels, mit Modell und Hadronen dieses Laufs
plot-scan-series-about = Rechnet im Hintergrund das volle Hadronengas, von 130 bis 170 MeV bei μ_B = 0
plot-all-reactions = Freies Gas mit allen Reaktionen
plot-all-reactions-about = Vergleicht mit diesem Gas statt mit dem, zu dem die offenen Reaktionen führen.
plot-dashed-all = Gestrichelt: mit allen Reaktionen
plot-dashed-open = Gestrichelt: Ziel der offenen Reaktionen
plot-dashed-none = Kein freies Gas: eine Einbahnreaktion
plot-dashed-about = Ein Gas strebt zum freien Gas der Sorten, die seine Reaktionen erzeugen können, mit jeder Zahl, die dabei erhalten bleibt. Läuft eine Reaktion nur in eine Richtung, gibt es keins. Das Menü ☰ bietet den anderen Bezug, „{ $choice }“.
plot-diffusion = D aus dieser Kurve: { $first }; aus Geschwindigkeiten: { $second }
plot-diffusion-not-yet = noch nicht
plot-diffusion-none = keins ({ $reason })
plot-diffusion-measuring = Messung
plot-diffusion-about = Die Diffusionskonstante, zweimal gemessen. Der erste Wert folgt daraus, wie schnell das Profil abflacht. Der zweite ist das Integral der Geschwindigkeitskorrelation der Baryonen in anderen, schon durchmischten Boxen desselben Gases und ergibt die gestrichelte Kurve. Beide stimmen überein, wenn es unter den Mesonen nur wenige Baryonen gibt und die Box viel länger ist als eine freie Weglänge.
plot-dashed-adiabatic = Gestrichelt: bei fester Entropie
plot-dashed-adiabatic-about = Das ist das freie Gas mit der Entropie, die die Box bei der letzten Änderung hatte. Eine Box folgt ihm, solange ihre Reaktionen mit der Expansion Schritt halten.
plot-sound = Schall { $speed } (ideal: { $ideal }); Dämpfung { $damping }
plot-sound-not-yet = Noch keine Geschwindigkeit: Es fehlt eine klare Schwingung
plot-sound-about = An die Amplitude wird ein gedämpfter Kosinus gefittet. Die Kante der Box durch seine Periode ist die Schallgeschwindigkeit. Die ideale Flüssigkeit hat keine Viskosität und daher keine Dämpfung.
about-densities = Teilchen pro fm³, als Mittel aller Boxen mit Fehlerband. Gestrichelt: das freie Gas, zu dem die offenen Reaktionen führen; es folgt aus der Energie und aus ihren Erhaltungsgrößen.
about-slopes = Das Spektrum jeder Sorte fällt wie exp(−K/T); dies ist ihr T. Stimmen alle überein, ist das die Temperatur. Gestrichelt: das freie Gas.
about-over-free-gas = Jede Dichte geteilt durch die des freien Gases, zu dem die offenen Reaktionen führen. Im Gleichgewicht treffen sich alle Kurven bei 1.
about-particles = Die mittlere Teilchenzahl eines Ereignisses. Die Datei nennt kein Volumen.
about-spectral-function = Wie wahrscheinlich jede Masse für diese Resonanz ist. Je kurzlebiger, desto breiter der Peak.
about-cross-section = Wie groß die beiden als Ziel füreinander sind, gegen ihre Energie √s im Schwerpunktsystem. 10 mb sind 1 fm². Darüber liegen die Energien, bei denen sich solche Paare jetzt im Gas begegnen und bei denen sie stoßen. Bei diesen beiden zählt nur die Form.
about-profile = Das Gas von links nach rechts, als Mittel aller Boxen. Die Ränder sind periodisch, die beiden Enden des Diagramms also benachbart.
about-unevenness = Wie stark sich die Hälften noch unterscheiden. Baryonen diffundieren, ihre Asymmetrie sinkt nur. Eine heiße Hälfte drückt und schwingt als Schallwelle gegen die kalte.
about-flow = Die Geschwindigkeit des Gases von links nach rechts, gemittelt über alle Boxen. Die gestrichelte Linie ist eine Flüssigkeit ohne Viskosität.
about-wave-profile = Das Gas von links nach rechts, wie es jemand sieht, der mitströmt. Die gestrichelte Linie ist eine Flüssigkeit ohne Viskosität. Im Stoßrohr endet sie, wenn sich zwei Wellen treffen.
about-sound = Die höchste Geschwindigkeit in der stehenden Welle. Sie wechselt ihr Vorzeichen, sooft das Gas zurückschwingt.
about-kinetic = Wie oft ein Teilchen stößt, gegen die Rate, mit der das Volumen wächst. Das kinetische Ausfrieren liegt dort, wo die Stöße zurückfallen.
about-chemical = Wie schnell die Reaktionen ändern, was nach allen Zerfällen übrig bliebe, gegen die Rate, mit der das Volumen wächst. Das chemische Ausfrieren liegt dort, wo sie zurückfallen.
about-final-yields = Die stabilen Teilchen, die eine Box hinterließe, wenn jetzt jede Resonanz darin zerfiele. Sie zählt ein Detektor.
about-last-reactions = Wann die jetzigen Teilchen zuletzt stießen oder aus einem Zerfall kamen. Solange das Gas noch reagiert, war das gerade eben.
about-anisotropy = Der Druck entlang z durch den quer dazu. Eine Box, die nur entlang z wächst, senkt das Verhältnis, und Stöße bringen es zurück in Richtung 1.
about-entropy = Die Entropie eines thermischen Gases mit der gemessenen Energie und den gemessenen Anzahlen. Eine langsame Expansion erhält sie. Die Kurve endet, wo die Stöße zurückfallen.
about-occupations = Die mittlere Teilchenzahl in einem Zustand mit diesem Impuls. Für ein Nukleon kann sie 1 nicht übersteigen. Gestrichelt: ein Quantengas gleicher Zahl und Energie. Gepunktet: ein klassisches.
about-rapidity = Teilchen pro Kollision und Einheit der Rapidität y, eines Maßes für die Geschwindigkeit längs des Strahls. Das Target liegt bei y = 0. Nicht getroffene Nukleonen fehlen.
about-transverse-slopes = Die inverse Steigung des Spektrums der transversalen Masse, gegen die Rapidität.
about-cell = Die Dichten in der zentralen Zelle, dem kleinen Würfel in der Mitte der Kollision, in ihrem Ruhesystem. Ein Kern hat 0,15 GeV und 0,16 Baryonen pro fm³.
about-cell-path = Der Ort im Phasendiagramm, an dem das freie Gas die Energie und die Ladungen der zentralen Zelle hat. Solange der Weg gestrichelt ist, gilt die Zelle nicht als thermisch und ist nicht wirklich dort.
about-cell-temperature = Die mittlere inverse Steigung in der zentralen Zelle. Gestrichelt: die Temperatur des freien Gases mit ihrer Energie und ihren Ladungen. Im Gleichgewicht stimmen beide überein.
about-almond = Die Mitte des Feuerballs, längs des Strahls gesehen. Die Exzentrizität ist positiv, wenn er höher als breit ist. Die Anisotropie ist positiv, wenn die Impulse die Seiten bevorzugen.
about-spectators = Die Spektatoren sind die Nukleonen, die noch nichts getroffen hat. Alle anderen Teilchen sind der Feuerball.
about-final-rapidity = Was ein Detektor nach allen Stößen und Zerfällen zählt, pro Einheit der Rapidität y. Hier liegt y = 0 mitten zwischen den Kernen. Ringe sind gemessen, gestrichelte Linien die Fits des Experiments.
about-final-momenta = Die Endspektren des Impulses pT quer zum Strahl, nahe y = 0. Die Expansion des Feuerballs schiebt schwere Teilchen am weitesten hinaus.
about-final-masses = Die Endspektren der transversalen Masse mT = √(m² + pT²), nahe y = 0. Gestrichelte Linien sind die Fits des Experiments.
about-elliptic-flow = v2 ist das Mittel von cos 2φ. Dabei ist φ der Winkel eines Endteilchens um den Strahl, vom Stoßparameter aus gezählt. Es ist positiv, wenn mehr quer zur Mandel hinausfliegen als längs.
about-directed-flow = v1 ist das Mittel von cos φ. Dabei ist φ der Winkel eines Endteilchens um den Strahl. Es ist positiv, wenn mehr zu der Seite fliegen, auf der das Projektil vorbeikam.
about-final-counts = Wie viele jeder Sorte eine Kollision nach allen Zerfällen hinterlässt, ohne die Spektatoren. Ringe sind gemessen.
about-spectra = Wie viele Teilchen welche kinetische Energie haben, pro Volumen im Impulsraum. Ein thermisches Gas ergibt gleich steile Geraden. Gestrichelt: der Boltzmann-Fit. Grau: der Fit der Nukleonen kurz vor der letzten Störung des Gases. Im Quantengas ist es der gekrümmte Fit nach Fermi oder Bose.
about-slope-gaps = Jede inverse Steigung minus die der Pionen. Im thermischen Gleichgewicht sind alle null.
about-fugacity = Die Dichte einer Sorte geteilt durch die ihres freien Gases bei der gemessenen Temperatur. Im chemischen Gleichgewicht mit allen Reaktionen ist sie 1. Für K, N und Λ ist es das geometrische Mittel von Teilchen und Antiteilchen.
about-rates = Wie oft jede Gruppe von Reaktionen vorwärts läuft, pro Volumen und Zeit.
about-balance = Anregungen, Zerfälle und Vielteilchenreaktionen minus ihre Rückreaktionen. Im detaillierten Gleichgewicht null.
about-masses = Die Masse eines kurzlebigen Teilchens streut. Gestrichelt: seine Spektralfunktion mal dem thermischen Gewicht, das kleine Massen bevorzugt.
about-relaxation = Die Dichten seit dem letzten Eingriff. Gestrichelt: je ein exponentieller Fit. Seine Zeit τ sagt, wie schnell sich die Sorte einstellt.
about-state = Die Temperatur gegen die Energiedichte. Gestrichelt: das freie Gas bei gleicher Baryonendichte, mit allen Reaktionen. Ein Klick auf einen Punkt des Scans öffnet seine Box.
about-phase-diagram = Die Temperatur gegen das chemische Potential μ_B der Baryonen, das mit dem Überschuss von Materie über Antimaterie wächst. Die Kurve zeigt, wo Kernstöße ausfrieren. Ein Klick auf eine Stelle öffnet dort das volle Hadronengas.
about-lattice = Druck, Energiedichte und Entropiedichte. Bänder: Quarks und Gluonen, nach der Gitter-QCD (HotQCD, 2014). Gestrichelt: das freie Hadronengas. Punkte: Boxen des Scans und diese, falls ihr μ_B nahe null ist.
about-yields = Wie viele Teilchen jeder Sorte ein Detektor nach allen Zerfällen zählen würde, pro π⁺. Ringe: das Experiment, das beim Ausfrieren dieser Box am nächsten liegt.
about-kaon-ratio = Kaonen pro Pion gegen die Energie eines Kernstoßes. Gestrichelt: das freie Gas längs der Ausfrierkurve. Diese Box erscheint, wenn sie nahe der Kurve liegt.
about-settling = Wie lange ein Gas braucht, um seine seltsamen Hadronen oder Antibaryonen zu bilden, wenn es ohne sie startet.
about-transport = Die Scherviskosität geteilt durch die Entropiedichte sowie die Diffusionskonstante der Baryonenzahl, mit allen Sorten.
about-what-if = Die Dichten des Zwillings minus die dieses Laufs.

## A plot in words. Each $curve is a name such as "π" or "free gas".

trend-axes = Aufgetragen ist { $y } gegen { $x }, von { $from } bis { $to }.
trend-single = { $curve }: Der Wert ist { $value } bei { $place }.
trend-flat = { $curve }: bleibt nahe { $value }.
trend-rises = { $curve }: steigt von { $first } auf { $last }.
trend-falls = { $curve }: fällt von { $first } auf { $last }.
trend-peak = { $curve }: steigt von { $first } auf ein Maximum von { $value } bei { $place } und fällt auf { $last }.
trend-dip = { $curve }: fällt von { $first } auf ein Minimum von { $value } bei { $place } und steigt auf { $last }.
trend-extremes = { $curve }: am höchsten für { $highest } mit { $first }, am niedrigsten für { $lowest } mit { $last }.
trend-level = Am Ende ist die Kurve flach.
trend-dashed = Die gestrichelte Linie dazu endet bei { $value }.
table-curve = Kurve

## Messages and the help

notice-dismiss = Schließen
notice-kept = Der letzte Lauf wurde aufbewahrt: { $run }.
notice-kept-about = Er steht auch im Menü „Datei“, wie die Läufe davor.
notice-continue = Fortsetzen
notice-decline = Nein, danke
help-gestures = Ziehen dreht die Box, Mausrad oder zwei Finger zoomen. Ein Teilchen anklicken oder antippen, um ihm zu folgen, oder einen Blitz, um seine Reaktion zu sehen. Diagramme lassen sich ebenso ziehen und zoomen; ein Doppelklick zeigt wieder alles. Für eine Erklärung den Zeiger auf etwas ruhen lassen oder es gedrückt halten. Szenarien, Lektionen, gespeicherte Läufe und Teilchendateien zum Öffnen auf das Fenster ziehen.
help-close = Schließen
help-licences = Lizenzen Dritter

## The laboratory: notebooks, assignments and the class

lab-notebook = Laborbuch
lab-notebook-about = Messwerte aufnehmen, fitten und ein Protokoll speichern
lab-assignment = Auftrag
lab-class = Klasse
lab-make = Auftrag erstellen…
lab-pool = Protokolle einer Klasse sammeln…
lab-close-about = Ein Laborbuch bleibt auf diesem Gerät. Unter Datei öffnet es sich wieder.
lab-task = Aufgabe
lab-readings = Messwerte
lab-plot = Fit
lab-hand-in = Abgeben
lab-live = Live-Diagramme
lab-not-kept = Dieses Gerät speichert das Laborbuch nicht. Speichere vor dem Verlassen das Protokoll: Es lässt sich hier wieder öffnen.
lab-run = Starten…
lab-run-about = Die Boxen des Auftrags, mit deinen eigenen Werten und deinem Startwert
lab-read = Messen
lab-read-about = Notiert alle Werte der Box. Die eines eingeschwungenen Gases werden über die Zeit gemittelt.
lab-wait = Warten, dann messen
lab-wait-about = Spielt mit vollem Tempo, bis das Gas eingeschwungen ist, misst und hält an.
lab-stop-waiting = Warten abbrechen
lab-step-about = Geht zum nächsten vollen fm/c und hält an.
lab-predict = Sag vorher, bevor du misst
lab-gauges = Anzeigen und Spalten
lab-gauges-about = Was eine Messung jetzt ergäbe. Hake die Werte an, die die Tabelle zeigen soll.
lab-empty = Noch keine Messwerte.
lab-reading = Messung { $count }
lab-averaged = Mittelwert von { $first } bis { $second } fm/c
lab-not-settled = Das Gas war nicht eingeschwungen; dies sind Momentanwerte.
lab-go-back = Zu diesem Moment gehen
lab-use-in-fit = Im Fit verwenden
lab-note-below = Notiz darunter einfügen
lab-delete = Löschen
lab-delete-this = Löschen: { $name }
lab-undo = Löschen rückgängig
lab-note = Notiz
lab-picture = Bild
lab-caption = Bildunterschrift
lab-picture-gas = Die Box
lab-add-note = Neue Notiz
lab-add-picture = Neues Bild…
lab-add-formula = Neue Formel
lab-formula = Formel
lab-formula-name = Name der Spalte
lab-formula-about = Eine Spalte aus anderen Spalten, etwa 1000 * P / (n * T). Es gibt ^, sqrt, exp, ln, log10, abs, pi und hbarc.
lab-y = y-Achse
lab-x = x-Achse
lab-fit = Fit
lab-keep-plot = Als Bild festhalten
lab-keep-plot-about = Legt dieses Diagramm samt Fit zu den Messwerten, damit es im Protokoll bleibt, was immer du danach aufträgst.
lab-no-fit = Keiner
lab-line = Gerade
lab-power = Potenzgesetz
lab-exponential = Exponentiell
lab-fitted-box = Gefittete Box
lab-all-boxes = Alle
lab-only-settled = Nur eingeschwungenes Gas fitten
lab-only-settled-about = Lässt die Messwerte weg, die als Ringe gezeichnet sind.
lab-student = Dein Name
lab-title = Titel
lab-save-report = Protokoll speichern
lab-save-table = Tabelle speichern (CSV)
lab-hand-in-about = Das Protokoll ist eine Datei, die jeder Browser zeigt und druckt. Nichts wird gesendet: Gib diese Datei deiner Lehrkraft.
lab-seed = Dein eigener Startwert ist { $count }.
lab-use-seed = Neustart mit meinem Startwert
lab-use-seed-about = Gleiche Startwerte geben gleiche Messwerte, die in der Klasse nur einmal zählen.
lab-notebooks = Laborbücher auf diesem Gerät…
lab-new = Neu beginnen
lab-new-about = Öffnet ein leeres Laborbuch mit neuem Startwert, etwa für die nächste Person an diesem Gerät. Dieses bleibt erhalten.
lab-new-blank = Ein neues ohne Aufgabe
lab-discard = Dieses Laborbuch verwerfen
lab-discard-about = Es wird nach einer Woche vom Gerät entfernt, solange der Haken gesetzt bleibt.
lab-draft-about = Die Lernenden erhalten die Box, die gerade läuft, mit allen Eingriffen.
lab-ask = Eine Vorhersage verlangen
lab-question = Frage
lab-choices = Antworten, eine pro Zeile
lab-share-out = Aufteilen
lab-no-range = Nichts
lab-from = Von
lab-to = Bis
lab-count = Werte pro Person
lab-columns = Zu messende Spalten
lab-lock-reactions = Reaktionen
lab-lock-experiments = Experimente
lab-lock-box = Werte der Box
lab-free = Frei
lab-locked = Gesperrt
lab-hidden = Verborgen
lab-make-link = Link zeigen
lab-save-assignment = Als Datei speichern
lab-class-about = Ziehe die Protokolle auf dieses Fenster, alle zugleich oder einzeln. Sie bleiben auf diesem Gerät.
lab-add-reports = Protokolle hinzufügen…
lab-hide-names = Namen verbergen
lab-save-class = Als Seite speichern
lab-clear = Leeren
lab-clear-about = Leert die Sammlung. Die Dateien bleiben, wo sie sind.
lab-checked = Nachgerechnete Messwerte: { $done } von { $all }
lab-checked-about = Jeder wird aus seinem Link neu berechnet. Ein abweichender verlässt das Diagramm, ein wiederholter zählt einmal.

## The tables, reports and messages of the laboratory

told-lab-time = Zeit
told-lab-volume = Volumen
told-lab-energy-density = Energiedichte
told-lab-baryon-density = Netto-Baryonendichte
told-lab-temperature = Temperatur
told-lab-pressure = Druck
told-lab-density = Dichte aller Teilchen
told-lab-entropy = Entropiedichte
told-lab-expansion-time = Expansionszeit
told-lab-beam-momentum = Strahlimpuls
told-lab-impact = Mittlerer Stoßparameter
told-lab-spectators = Spektatoren
told-lab-fireball = Teilchen im Feuerball
told-lab-eccentricity = Exzentrizität
told-lab-anisotropy = Anisotropie der Impulse
told-lab-no-cell = Dieser gespeicherte Lauf enthält keine zentrale Zelle. Erst 1 fm/c abspielen, dann ablesen.
told-lab-family = Dichte: { $name }
told-lab-notebook = Laborbuch
told-lab-class = Die Klasse
told-lab-student = Name
told-lab-seed = Startwert
told-lab-prediction = Vorhersage
told-lab-task = Aufgabe
told-lab-reading = Messung
told-lab-readings = Messwerte
told-lab-box = Box
told-lab-plot = Diagramm
told-lab-fit = Fit
told-lab-residuals = Residuen
told-lab-in-equilibrium = Im Gleichgewicht
told-lab-unsettled = kein Gleichgewicht
told-lab-against = { $text } gegen { $column }
told-lab-no-points = Noch keine Messung hat beide Werte
told-lab-check = Prüfung
told-lab-confirmed = bestätigt
told-lab-different = abweichend
told-lab-other-version = von anderer Version
told-lab-too-long = zu lang zum Prüfen
told-lab-waiting = noch ungeprüft
told-lab-repeated = wiederholt
told-lab-few-points = Ein Fit braucht drei Messwerte und zwei verschiedene x-Werte.
told-lab-no-law = Dieses Gesetz passt nicht zu diesen Messwerten. Versuche ein anderes.
told-lab-scatter = Die Punkte haben keine Fehler; die von a und b folgen aus ihrer Streuung.
told-lab-unusable = Weggelassen, da ohne Fehler oder ohne Wert des Gesetzes: { $count }
told-lab-no-formula = Das ist keine Formel. Nutze Zahlen, Spalten, + − * / ^ und Klammern, etwa 1000 * P / (n * T).
told-lab-bad-name = Gib der Spalte einen eigenen Namen: ein Buchstabe, dann Buchstaben oder Ziffern.
told-lab-no-column = Es gibt keine Spalte „{ $text }“. Groß- und Kleinschreibung zählen.
told-lab-too-many = Das ergibt { $count } { $things }; erlaubt sind höchstens { $most }.
told-lab-entries = Einträge
told-lab-formulas = Formeln
told-lab-characters = Zeichen
told-lab-choices = Antworten
told-lab-brackets = Klammern und Vorzeichen
told-lab-reports = Protokolle
told-lab-unusable-file = { $file } ist nicht verwendbar: { $cause }
told-lab-damaged = { $file } ist kein Protokoll von hadronbox oder ist beschädigt. Fordere es neu an.
told-lab-newer = { $file } ist ein Laborbuch der Version { $version } aus einem neueren hadronbox. Öffne es dort.
told-lab-unread = Nicht lesbare Dateien: { $count }
told-lab-pooled = Gesammelte Protokolle: { $count }
told-lab-no-box = Eine Messung braucht eine laufende Box. Wähle eine unter Szenarien.
told-lab-no-pressure = Dieser gespeicherte Lauf enthält keinen Druck. Spiele ihn 2 fm/c weiter und miss dann.
told-lab-taken = Messung { $count } ist notiert.
told-lab-taken-early = Messung { $count } ist notiert; das Gas ist nicht eingeschwungen.
told-lab-twice = Das Laborbuch hat schon eine Messung dieses Moments.
told-lab-stopped = Der Lauf wurde angehalten, bevor das Gas eingeschwungen war; es wurde nichts gemessen.
told-lab-never = Das Gas ist in 2000 fm/c nicht eingeschwungen. Das Urteil über der Box sagt, warum.
told-lab-locked = Der Auftrag hat diesen Regler gesperrt.
told-lab-incomplete = Ein Auftrag braucht einen Titel, eine Aufgabe und eine Box.
told-lab-no-question = Eine Vorhersage braucht eine Frage und mindestens zwei Antworten.
told-lab-bad-range = Der Bereich muss ansteigen und jeder Person mindestens einen Wert geben.
told-lab-fixed-value = Der Start dieser Box legt diesen Wert fest. Teile einen anderen auf.

## The built-in labs

told-lab-hadron-gas = Hadronengas
told-lab-gas-title = Praktikum: das ideale Gasgesetz und seine Grenze
told-lab-gas-0 = Das ideale Gasgesetz lautet P = n T; n ist die Teilchenzahl pro Volumen, und T wird als Energie gemessen. Beide Boxen haben die Baryonenzahl 157.
told-lab-gas-1 = 1. Starte „Billardkugeln“ mit jedem deiner Werte. Drücke jedes Mal „Warten, dann messen“.
told-lab-gas-2 = 2. Trage P gegen T auf und fitte eine Gerade. Vergleiche ihre Steigung mit nB. Achtung: T ist in MeV, P in GeV/fm³.
told-lab-gas-3 = 3. Tu dasselbe mit „Hadronengas“, wo Stöße Teilchen erzeugen können. Fitte ein Potenzgesetz nur an diese Box.
told-lab-gas-4 = 4. Die Spalte Z ist P durch nB T. Trage sie gegen T auf. Ab welcher Temperatur weicht sie um mehr als 20 % von 1 ab?
told-lab-gas-5 = 5. Füge eine Formel mit n statt nB hinzu. Schreibe eine Notiz: Versagt das Gesetz selbst, oder was sonst?
told-lab-gas-question = Zwei Boxen haben gleich viele Nukleonen und dieselbe Temperatur. Eine kann Teilchen erzeugen. Welche hat den höheren Druck?
told-lab-gas-a = Die, die Teilchen erzeugt
told-lab-gas-b = Die andere
told-lab-gas-c = Keine
told-lab-state-title = Praktikum: die Zustandsgleichung
told-lab-state-0 = Wie stark drückt heiße Materie? Die Klasse misst den Druck P gegen die Energiedichte ε, wie in Abbildung 13 von Sasakis Artikel. Alle haben andere Werte.
told-lab-state-1 = 1. Starte die Box mit jedem deiner Werte. Drücke jedes Mal „Warten, dann messen“.
told-lab-state-2 = 2. Trage P gegen ε auf und fitte eine Gerade. Ihre Steigung ist der Anteil zugeführter Energie, der als Druck erscheint. Licht hat 1/3.
told-lab-state-3 = 3. Sieh dir χ² und die Residuen an. Ist die Gerade exakt oder nur eine Näherung?
told-lab-state-4 = 4. Deine Gerade erreicht P = 0 bei ε = −a/b. Vergleiche das mit nB mal der Masse des Nukleons, 0,938 GeV.
told-lab-state-5 = 5. Trage n gegen ε auf und notiere, wohin die Energie geht. Gib dann dein Protokoll ab.
told-lab-state-question = Die Energiedichte verdoppelt sich von 0,4 GeV/fm³ aus. Was tut der Druck?
told-lab-state-a = Er steigt auf weniger als das Doppelte
told-lab-state-b = Er verdoppelt sich
told-lab-state-c = Er steigt auf mehr als das Doppelte
told-lab-life-title = Praktikum: die Lebensdauer einer Resonanz
told-lab-slow = Langsame Δ
told-lab-fast = Schnelle Δ
told-lab-life-0 = Ein Δ hat keine scharfe Masse, sondern eine Breite Γ. Nach der Quantenmechanik lebt es dann im Mittel ħ/Γ. Jede Box beginnt mit 200 davon, und nichts erzeugt neue.
told-lab-life-1 = 1. Starte „Langsame Δ“. Miss, drücke „+1 fm/c“ und wiederhole das bis 7 fm/c.
told-lab-life-2 = 2. Trage n_Delta gegen t auf und fitte eine Exponentialfunktion. Die Lebensdauer ist −1/b.
told-lab-life-3 = 3. Suche die Breite im Steckbrief des Δ unter „Hadronen“. Berechne ħ/Γ mit ħc = 197,3 MeV fm und vergleiche.
told-lab-life-4 = 4. Tu dasselbe mit „Schnelle Δ“ und fitte nur diese Box. Warum leben diese länger? Vergleiche mit der Spalte gamma bei t = 0.
told-lab-life-5 = 5. Deine Messungen zählen alle dieselben Teilchen. Notiere, was das für den Fehler des Fits bedeutet.
told-lab-life-question = Nach einer gewissen Zeit ist die Hälfte der Δ fort. Wie viele bleiben nach der doppelten Zeit?
told-lab-life-a = Gar keine
told-lab-life-b = Ein Viertel
told-lab-life-c = Ein Drittel
told-lab-relics-title = Praktikum: die Antimaterie, die überlebt
told-lab-relics-0 = Ein heißes Gas mit ebenso viel Antimaterie wie Materie dehnt sich aus, und seine Kanten verdoppeln sich in der Zeit t_exp. Die Klasse misst, wie viele Antibaryonen am Ende übrig sind. Alle haben andere Werte.
told-lab-relics-1 = 1. Starte die Box mit jedem deiner Werte. Drücke jedes Mal „Warten, dann messen“. Das wartet hier, bis die Stöße abgeklungen sind.
told-lab-relics-2 = 2. Die Spalte left zählt die Antibaryonen in einer Box, die mit etwa 30 beginnt. Welcher Anteil überlebt deine langsamste Expansion?
told-lab-relics-3 = 3. Trage left gegen rate auf und fitte ein Potenzgesetz.
told-lab-relics-4 = 4. Würden fast alle annihilieren, wäre left etwa proportional zu rate. Vergleiche deinen Exponenten mit 1. Warum kann er bei schneller Expansion nicht 1 sein?
told-lab-relics-5 = 5. Bei dieser Temperatur hatte das Universum eine Rate von etwa 10⁻¹⁹ c/fm. Notiere, was das von seiner Antimaterie übrig lässt.
told-lab-relics-question = Wie viele Antibaryonen überleben, wenn sich die Box doppelt so schnell ausdehnt?
told-lab-relics-a = Weniger
told-lab-relics-b = Mehr, aber nicht doppelt so viele
told-lab-relics-c = Doppelt so viele
told-lab-heat-title = Versuch: die Wärmekapazität eines Fermi-Gases
told-lab-heat-0 = Die Wärmekapazität C ist die Energie pro Teilchen, die ein Gas um ein Grad erwärmt. Beide Boxen enthalten dieselben Nukleonen, so dicht wie ein Kern. Nur eine gehorcht dem Pauli-Prinzip.
told-lab-heat-1 = 1. Starte beide Boxen mit jedem deiner Werte. Drücke jedes Mal „Warten, dann messen“. Die Spalte K ist die kinetische Energie eines Nukleons in MeV.
told-lab-heat-2 = 2. Trage für „Klassisches Gas“ K gegen T auf und passe eine Gerade an. Ihre Steigung ist C.
told-lab-heat-3 = 3. Trage für „Fermi-Gas“ K gegen T2 auf, das Quadrat von T, und passe eine Gerade an. Was bleibt bei T = 0 von K?
told-lab-heat-4 = 4. Füge mit der Steigung b dieser Geraden die Formel C = 2 b T hinzu. Trage C gegen T auf. Bei welcher Temperatur würde sie den klassischen Wert erreichen?
told-lab-heat-5 = 5. Nur Nukleonen, die höchstens etwa T unter der Oberfläche des Sees liegen, können Wärme aufnehmen. Schreibe eine Notiz: Warum ist C deshalb proportional zu T?
told-lab-heat-fermi = Fermi-Gas
told-lab-heat-classical = Klassisches Gas
told-lab-heat-question = Beide Gase bekommen dieselbe kleine Wärmemenge. Welches erwärmt sich stärker?
told-lab-heat-a = Das Fermi-Gas
told-lab-heat-b = Das klassische Gas
key-play = Play oder Pause
key-step = Schritt vor
key-back = 10 fm/c zurück
key-next-reaction = zur nächsten Reaktion
key-restart = Neustart
key-faster = schneller
key-slower = langsamer
key-main-switch = Vielteilchen an oder aus
key-what-if = dasselbe als Was-wäre-wenn
key-heat = heizen
key-cool = kühlen
key-follow = anderem Teilchen folgen
key-describe = Gas beschreiben
key-onward = weiter; Play oder Pause
key-backward = voriger Schritt; zurück
key-next-plot = Diagramm vor
key-next-colouring = nächste Färbung
key-trails = Spuren
key-replicas = periodische Kopien
key-slice = eine Schicht der Box
key-stage = Gas, Reaktionsnetz, Hadronen
key-controls = alle Regler oder einfache Ansicht
key-projector = Beamermodus
key-full-screen = Vollbild
key-picture = Bild speichern
key-clip = Clip starten/beenden
key-save = Lauf speichern
key-open = Datei öffnen
key-help = diese Hilfe
keycap-space = Leertaste
keycap-enter = Eingabe
keycap-control = Strg
key-undo = rückgängig, vor
key-paste = kopierten Link öffnen
key-camera = Box drehen und zoomen
key-species = Sorte aus-/einblenden
key-tab = durch alle Regler gehen
key-enter = markierten Regler bedienen
key-escape = verlassen; schließen; nicht folgen
key-blank = Beamermodus: Bild aus
key-present = Beamermodus: Vollbild

## Joints between such phrases

told-joint-comma = { $first }, { $rest }
told-joint-semicolon = { $first }; { $rest }
told-joint-colon = { $first }: { $rest }
told-and-more = und { $count } weitere
told-further-products = { $first } + { $count } weitere

## The reasons of the verdict

told-status-measuring = Messung
told-status-too-few = unklar
told-status-no = nein
told-status-steady = stationär
told-status-yes = ja
told-too-few-particles = zu wenige Teilchen
told-cell-pressures = der Druck längs des Strahls ist { $ratio } mal so groß wie quer dazu
told-cell-pions = die Pionen sind { $ratio } mal so dicht wie im freien Gas
told-too-few-reactions = zu wenige Reaktionen
told-slopes-agree-percent = { $count } Steigungen stimmen überein; die von { $first } und { $second } weichen um { $percent } % voneinander ab
told-slopes-agree-values = { $count } Steigungen stimmen überein; die von { $first } und { $second } sind { $one } und { $other } MeV
told-slopes-percent = Steigungen von { $first } und { $second }: { $percent } % Unterschied
told-slopes-values = Steigungen von { $first } und { $second } sind { $one } und { $other } MeV
told-straight = { $species }: Spektrum auf { $percent } % gerade
told-fits-quantum = { $species }: Spektrum passt auf { $percent } % zum Quantengas
told-bends-up = { $species }: Spektrum um { $percent } % nach oben gekrümmt
told-bends-down = { $species }: Spektrum um { $percent } % nach unten gekrümmt
told-anisotropic = nicht isotrop: Impulse zu { $percent } % ausgerichtet
told-uneven-density = nicht homogen: Dichte variiert um { $percent } %
told-uneven-temperature = nicht homogen: Temperatur variiert um { $percent } %
told-flows = nicht homogen: strömt mit { $percent } % der Teilchengeschwindigkeit
told-density-rose = { $species }: Dichte stieg eben um { $percent } %
told-density-fell = { $species }: Dichte fiel eben um { $percent } %
told-fugacity-moved = Pion-Fugazität ging von { $first } auf { $second }
told-steady-without-pions = die Dichten sind stationär, und keine offene Reaktion erzeugt Pionen
told-pion-fugacity-value = Pion-Fugazität { $value }
told-fugacity-value = { $species }-Fugazität { $value }
told-fugacity-allowed = { $first } (diese Reaktionen erlauben { $value })
told-no-pions = keine Pionen, anders als im Gleichgewicht
told-too-cold = die Dichten sind stationär, und das Gas ist zu kalt für Pionen
told-unmixed = die Baryonen sind noch ungleich verteilt
told-expands = die Box dehnt sich aus
told-still-rings = die Welle ist noch nicht abgeklungen
told-rates-differ = Hin- und Rückrate liegen { $percent } % auseinander
told-own-reverse = elastische Streuung ist ihre eigene Rückreaktion
told-more-forward = { $reaction } läuft vorwärts { $percent } % öfter als rückwärts
told-more-backward = { $reaction } läuft rückwärts { $percent } % öfter als vorwärts
told-times-forward = { $reaction } läuft vorwärts { $ratio }-mal so oft wie rückwärts
told-times-backward = { $reaction } läuft rückwärts { $ratio }-mal so oft wie vorwärts
told-only-forward = { $reaction } läuft nur vorwärts
told-only-backward = { $reaction } läuft nur rückwärts
told-irreversible-share = { $percent } % der Reaktionen ohne Rückreaktion
told-reverse-runs = { $reaction } ist aus, aber die Rückreaktion läuft
told-model-irreversible = { $name } erzeugt Pionen in Reaktionen ohne Rückreaktion
told-nothing-undoes = nichts kehrt die Vielteilchenerzeugung um
told-absorption-limited = die Absorption ist auf { $value } mb begrenzt, der Zerfall nicht
told-all-times = { $reason }, über alle Zeiten der Datei
told-no-reactions-in-list = eine Teilchenliste enthält keine Reaktionen
told-no-volume = das Volumen ist unbekannt

## Reactions, and what is done to the gas

told-production = Vielteilchenerzeugung
told-production-short = Vielteilchen
told-absorption-short = Multiabsorption
told-all-reactions = alle Reaktionen
told-meson-meson = Meson-Meson
told-meson-baryon = Meson-Baryon
told-baryon-baryon = Baryon-Baryon
told-swap = Ladungstausch { $pair }
told-into-two-mesons = { $pair } ↔ zwei Mesonen
told-forward-into-two-mesons = { $pair } → zwei Mesonen
told-from-two-mesons = zwei Mesonen → { $pair }
told-forward = { $reaction } (vorwärts)
told-backward = { $reaction } (rückwärts)
told-reversed = { $reaction }, umgekehrt
told-off = { $reaction } aus
told-on = { $reaction } an
told-scaled = { $reaction } × { $factor }
told-cool = Kühlen × { $factor }
told-heat = Heizen × { $factor }
told-volume = Volumen × { $factor }
told-hubble = Hubble, { $factor } fm/c
told-bjorken = Bjorken, { $factor } fm/c
told-expansion-stops = Expansion endet
told-quantum-statistics = Quantenstatistik
told-classical-statistics = klassische Statistik
told-proton = +p mit { $energy } GeV
told-what-if = Was, wenn: { $action }
told-switches = { $count } Schalter
told-ending-what-if = Ende des Was-wäre-wenn
told-going-back = ein Schritt zurück
told-leaving = Verlassen von „{ $title }“
told-group-charge-exchange = Ladungsaustausch
told-group-charge-exchange-about = Zwei Hadronen tauschen eine Elementarladung aus, wie in π⁻p ↔ π⁰n.
told-group-elastic = Elastisch
told-group-elastic-about = Zwei Teilchen prallen voneinander ab und bleiben, was sie sind.
told-group-nn-nr-about = Zwei Nukleonen stoßen, und eines wird zur Resonanz R angeregt; oder eine Resonanz gibt ihre Energie an ein Nukleon zurück.
told-group-nn-deltadelta-about = Zwei Nukleonen werden beide zu einem Δ, oder umgekehrt.
told-group-multi-particle-about = Über 3 GeV versprühen zwei Hadronen drei oder mehr Pionen. Im Artikel ist das die einzige Reaktion ohne Rückreaktion.
told-group-strangeness = Strangeness
told-group-strangeness-about = Ein Strange-Quark und sein Antiquark entstehen, wie in πN → ΛK oder φ → K⁺K⁻; oder sie verschwinden.
told-group-annihilation = Annihilation
told-group-annihilation-about = Ein Baryon und ein Antibaryon werden zu zwei Mesonen; oder zwei Mesonen erzeugen ein solches Paar.
told-group-strangeness-exchange = s-Quark-Austausch
told-group-strangeness-exchange-about = Ein Strange-Quark wechselt von einem Meson zu einem Baryon, wie in K⁻p → πΣ, oder zurück.
told-group-inelastic = Sonst inelastisch
told-group-inelastic-about = Zwei Hadronen werden ohne Resonanz dazwischen angeregt, wie in πN → ρΔ, oder umgekehrt.
told-group-r-npi-about = Eine Resonanz zerfällt in ein Nukleon und ein Pion; oder beide bilden sie.
told-group-r-rpi-about = Eine schwere Resonanz emittiert ein Pion und wird zu einer leichteren; oder die leichtere absorbiert ein Pion.
told-group-r-nmeson-about = Eine schwere Resonanz zerfällt in ein Nukleon und ein schweres Meson wie ρ oder σ; oder beide bilden sie.
told-group-meson-pipi-about = Ein schweres Meson wie ρ oder σ zerfällt in zwei Pionen; oder zwei Pionen bilden es.
told-group-other-decays = Anderer Zerfall
told-group-other-decays-about = Eine Resonanz zerfällt auf eine Art, die im Artikel fehlt; oder ihre beiden Tochterteilchen bilden sie.
told-group-multi-absorption-about = Die Rückreaktion der Vielteilchenerzeugung: Zwei Hadronen schlucken mehrere Pionen auf einmal. Im Artikel fehlt sie.

## The species

told-family-n-about = Nukleonen: Protonen und Neutronen.
told-family-delta-about = Das Δ(1232), das leichteste angeregte Nukleon. Es lebt etwa 2 fm/c.
told-family-heavy-about = Angeregte Nukleonen, die schwerer sind als das Δ(1232).
told-family-pi-about = Pionen, die leichtesten Hadronen. Ein hohles bildet sich erst und reagiert seltener oder gar nicht.
told-family-sigma-about = Das σ-Meson, eine breite Resonanz zweier Pionen.
told-family-rho-about = Das ρ-Meson, eine Resonanz zweier Pionen mit Spin 1.
told-family-kaons-about = Mesonen mit einem Strange-Quark oder -Antiquark.
told-family-other-mesons = andere Mesonen
told-family-other-mesons-about = Weitere Mesonen ohne Strangeness, etwa η und ω.
told-family-hyperons = Hyperonen
told-family-hyperons-about = Baryonen mit Strange-Quarks, etwa Λ und Σ.
told-family-antibaryons = Antibaryonen
told-family-antibaryons-about = Die Antiteilchen der Baryonen, etwa das Antiproton. Jedes ist als Negativ seines Partners gezeichnet.
told-family-other = andere
told-family-other-about = Leptonen, Photonen, Kerne und Hadronen mit Charm- oder Bottom-Quarks.
told-own-family = { $name } und Verwandte in der Hadronentabelle dieses Laufs.

## The plots: their titles, their axes and their curves

told-densities = Dichten
told-particles = Teilchen
told-over-free-gas = Dichten ÷ freies Gas
told-over-free-gas-title = Dichten relativ zum freien Gas
told-slopes = Inverse Steigung
told-slope-gaps = Steigungen relativ zum Pion
told-slope-gaps-title = Steigungsdifferenzen
told-spectral-function = Spektralfunktion
told-cross-section = Wirkungsquerschnitt
told-profile = Profil
told-unevenness = Asymmetrie
told-flow = Strömung
told-sound-wave = Schallwelle
told-density-profile = Dichteprofil
told-pressure-profile = Druckprofil
told-kinetic-freeze-out = Kinetisches Ausfrieren
told-chemical-freeze-out = Chemisches Ausfrieren
told-final-yields = Endausbeuten
told-last-reactions = Letzte Reaktionen
told-anisotropy = Druck längs ÷ quer
told-entropy = Entropie
told-occupations = Besetzung
told-per-state = Teilchen pro Zustand
told-fermi = Fermi
told-bose = Bose
told-boltzmann = Boltzmann
told-rapidity = Rapidität
told-transverse-slopes = Transversale Steigung
told-cell = Zentrale Zelle
told-cell-path = Weg der Zelle
told-cell-temperature = Temperatur der Zelle
told-almond = Mandel und Fluss
told-spectators-and-fireball = Spektatoren, Feuerball
told-final-rapidity = dN/dy am Ende
told-final-momenta = pT am Ende
told-final-masses = mT am Ende
told-final-counts = Anzahlen am Ende
told-elliptic-flow = Elliptischer Fluss
told-directed-flow = Gerichteter Fluss
told-per-collision = pro Kollision
told-in-all-directions = N in 4π
told-energy-curve = Energie in GeV
told-particles-curve = Teilchen
told-net-baryons-curve = Netto-Baryonen
told-inverse-slope-curve = inverse Steigung
told-eccentricity-curve = Exzentrizität
told-anisotropy-curve = Anisotropie
told-round = rund
told-spectators = Spektatoren
told-fireball = Feuerball
told-not-thermal = nicht thermisch
told-charged = geladene
told-cell-not-reached = Die Kerne haben die Zelle nicht erreicht
told-cell-too-few = Die Zelle enthält zu wenige Teilchen
told-needs-collisions = Es braucht mehr Kollisionen
told-spectra = Energiespektren
told-fugacity = Fugazität
told-fugacities = Fugazitäten
told-pion-fugacity = Pion-Fugazität
told-rates = Reaktionsraten
told-net-production = Erzeugung − Absorption
told-net-production-title = Erzeugung minus Absorption
told-masses = Resonanzmassen
told-relaxation = Relaxationszeiten
told-relaxation-title = Relaxation
told-state = Zustandsgleichung
told-phase-diagram = Phasendiagramm
told-lattice = Vergleich: Gitter-QCD
told-yields = Ausbeuten
told-kaon-ratio = K⁺/π⁺ längs der Ausfrierkurve
told-settling = Zeit zum Gleichgewicht
told-transport = Viskosität und Diffusion
told-difference = Was, wenn: Differenz
told-difference-title = Was-wäre-wenn-Differenz
told-per-box = pro Box
told-per-unit = pro { $unit }
told-things-per-volume = { $species } pro fm³
told-rate-axis = Rate (fm⁻⁴)
told-particle-rate-axis = Rate (c/fm)
told-percent-per-time = % pro fm/c
told-mass-axis = Masse (GeV)
told-over-pions = pro π⁺
told-over-powers = durch T⁴ oder T³
told-free-gas = freies Gas
told-equilibrium = Gleichgewicht
told-fit = Fit
told-what-if-curve = was, wenn
told-lattice-curve = Gitter
told-box-curve = Box
told-in-file = { $curve }, in { $file }
told-at-time = { $curve } bei { $time } fm/c
told-relaxation-time = { $curve } { $time } fm/c
told-no-relaxation-time = { $curve } τ unklar
told-thermal-curve = thermisch
told-target = Target
told-beam = Strahl
told-now = jetzt
told-at-start = am Anfang
told-pairs-meet = Begegnungen
told-pairs-collide = davon Stöße
told-freeze-out = Ausfrieren
told-experiments = Experimente
told-this-box = diese Box
told-its-path = ihr Weg
told-adiabatic = adiabatisch
told-whole-gas = ganzes Gas
told-expansion = Expansion
told-median = Median
told-ideal-fluid = ideale Flüssigkeit
told-amplitude = Amplitude
told-no-entropy = Sie wird nur gemessen, solange die Stöße folgen
told-quarks-and-gluons = Quarks und Gluonen
told-hadrons = Hadronen
told-baryons = Baryonen
told-left-minus-right = links minus rechts
told-even = gleich
told-expected = erwartet
told-strange-hadrons = seltsame Hadronen
told-baryon-diffusion = D der Baryonenzahl
told-press-scan = Zum Messen „Scan“ drücken

## What a lesson measures

told-thermal-equilibrium = thermisches Gleichgewicht
told-chemical-equilibrium = chemisches Gleichgewicht
told-detailed-balance = detailliertes Gleichgewicht
told-temperature = Temperatur in MeV
told-free-temperature = Temperatur des freien Gases in MeV
told-mean-fugacity = mittlere Pion-Fugazität
told-species-fugacity = { $species }-Fugazität
told-per-100-pions = { $species } pro 100 π⁺
told-unevenness-left = restliche Asymmetrie in %
told-diffusion-constant = Diffusionskonstante in fm
told-chemical-temperature = chemisches Ausfrieren in MeV
told-kinetic-temperature = kinetisches Ausfrieren in MeV
told-work = als Arbeit abgegebene Energie in %
told-sound-speed = Schall- durch Lichtgeschwindigkeit
told-survivors = übrige Antibaryonen in %
told-twin-survivors = übrige Antibaryonen im Zwilling in %
told-pressure-claim = Druck in MeV/fm³
told-slow-state = Teilchen in einem langsamen Zustand
told-blocked-share = blockierte Reaktionen in %
told-over-classical = Reaktionen im Verhältnis zum klassischen Gas
told-multi-particle-share = Vielteilchenreaktionen in %
told-twin-temperature = Was-wäre-wenn: Temperaturänderung in MeV
told-fireball-claim = Teilchen im Feuerball
told-cell-energy-claim = Energiedichte der Zelle in GeV/fm³
told-cell-temperature-claim = Temperatur der Zelle in MeV
told-cell-pressure-claim = Druck längs des Strahls durch den quer dazu
told-eccentricity-claim = Exzentrizität in %
told-anisotropy-claim = Anisotropie der Impulse in %
told-twin-anisotropy-claim = Anisotropie im Zwilling in %
told-pions = Pionen
told-nucleons = Nukleonen
told-not-measured = nicht gemessen

## Messages

told-saved = Gespeichert: { $file }
told-downloaded = { $file } wurde an die Downloads des Browsers übergeben.
notice-framed = Falls nichts ankommt, „Datei“ und dann „In eigenem Tab öffnen“ wählen.
told-no-tab = Die umgebende Seite erlaubt keinen neuen Tab. Bitte diesen Link in einen kopieren.
told-copied = Der Link ist kopiert. Wer ihn öffnet, sieht dieses Gas zu dieser Zeit.
told-copied-on-desktop = Der Link ist kopiert. Bitte in ein hadronbox-Fenster einfügen oder sein erstes Wort durch die Adresse der Seite ersetzen.
told-copied-text = Der Link ist kopiert.
told-clipboard-closed = Die Zwischenablage hat den Link abgelehnt. Bitte aus diesem Feld kopieren.
told-busy = Die Simulation rechnet noch. Bitte gleich noch einmal versuchen.
told-close-lesson = Erst die Lektion beenden, um aus diesem Diagramm eine andere Box zu öffnen.
told-no-such-reaction = Eine solche Reaktion kommt noch lange nicht.
told-outgrown = Die Box hat eine Kante von { $size } fm erreicht und kann nicht weiter wachsen.
told-edge-outside = Damit würde eine Kante der Box kürzer als 2 fm oder länger als { $size } fm.
told-left-half = in der linken Hälfte des Stoßrohrs: { $cause }
told-right-half = in der rechten Hälfte des Stoßrohrs: { $cause }
told-quantum-needs-box = Quantenstatistik braucht eine gleichförmige Box, und Kerne stoßen im offenen Raum. Nimm die klassische Statistik.
told-quantum-needs-uniform = Quantenstatistik braucht eine gleichförmige Box, und dieser Start ist von Ort zu Ort verschieden. Nimm die klassische Statistik oder einen anderen Start.
told-quantum-needs-isotropy = Quantenstatistik braucht ein Gas, das in allen Richtungen gleich ist, und das ist es in der Bjorken-Expansion nicht. Nimm die klassische Statistik oder die Hubble-Expansion.
told-below-fermi-start = Diese Fermionen haben selbst am absoluten Nullpunkt { $energy } GeV/fm³, denn jeder Zustand fasst nur eines. Gib ihnen mehr Energie oder mehr Platz.
told-below-fermi = Dann blieben jedem Teilchen { $left } MeV, aber dieser Fermi-See hat selbst am absoluten Nullpunkt { $least } MeV.
told-nothing-left = Von diesem Lauf ist nichts mehr übrig.
told-open-again = Bitte die Datei erneut öffnen.
told-not-all-restored = Der Lauf ist geöffnet, aber nicht alles, was dazugehört. { $cause }
told-missing-step = Seiner Lektion fehlt der genannte Schritt.
told-failed = Die Simulation ist abgestürzt und berechnet den Lauf neu. Geschieht das wieder, bitte die letzte Änderung rückgängig machen oder den Lauf als Szenario speichern und melden.
told-failed-and-back = Die Simulation ist abgestürzt ({ $cause }). Der Lauf wurde wiederhergestellt.
told-failed-and-kept = Die Simulation ist abgestürzt ({ $cause }). Der Lauf steht unter „Datei“, „Früheren Lauf fortsetzen“.
told-worker-failed = Ein Worker dieser Seite ist abgestürzt ({ $cause }). Bitte die Seite neu laden.
told-no-storage = Dieser Browser gibt der Seite keinen Platz für den Lauf. Bitte vor dem Verlassen speichern.
told-not-kept = Der Lauf wird nicht für den nächsten Start aufbewahrt: { $cause }
told-no-full-screen = Der Browser hat das Vollbild verweigert.
told-left-out-of-scan = „{ $title }“ fehlt im Scan: { $cause }
told-scan-stopped = der Scan wurde abgebrochen: { $cause }
told-no-temperature = es gibt keine Temperatur.
told-no-diffusion = die Baryonen reagieren zu selten für Diffusion
told-not-encoded = Ein Bild oder Clip konnte nicht kodiert werden.
told-kept-run = { $title }, bei { $time } fm/c, { $age } verlassen
told-unmarked-run = Ein Lauf, { $age } verlassen
told-moment-ago = gerade eben
told-minutes-ago = { $count ->
    [one] vor { $count } Minute
   *[other] vor { $count } Minuten
  }
told-hours-ago = { $count ->
    [one] vor { $count } Stunde
   *[other] vor { $count } Stunden
  }
told-days-ago = { $count ->
    [one] vor { $count } Tag
   *[other] vor { $count } Tagen
  }
told-untitled = Ein Lauf ohne Titel
told-link-too-large = Dieser Lauf ist zu groß für einen Link. Bitte speichern und die Datei senden.
told-link-holds-too-much = Dieser Link enthält mehr als erlaubt. Bitte eine Datei anfordern.
told-link-cut = Dieser Link ist unvollständig oder beschädigt. Bitte ganz kopieren, bis zum letzten Zeichen nach dem #, oder neu anfordern.
told-unknown-language = Für die Sprache „{ $text }“ gibt es keine Texte. „Ansicht“ nennt die Sprachen und nimmt auch eine eigene Datei an.
told-catalogue-whole = Das Fenster spricht jetzt { $name }.
told-catalogue-partial = Das Fenster spricht jetzt { $name }. { $count ->
    [one] { $count } Text fehlt und bleibt englisch.
   *[other] { $count } Texte fehlen und bleiben englisch.
  }
told-catalogue-syntax = { $file }, Zeile { $line }: Das ist kein gültiger Eintrag. Bitte key = text schreiben, Folgezeilen einrücken und jede geschweifte Klammer schließen.
told-catalogue-too-large = { $file } ist zu groß für eine Sprachdatei. Erlaubt sind { $size } kB und { $depth } Klammerebenen.
told-catalogue-unnamed = { $file } nennt keine Sprache. Nötig sind Zeilen wie language-code = pt und language-name = Português.
told-catalogue-not-kept = Kein Platz, um die Sprachdatei aufzubewahren. Bitte beim nächsten Start erneut auf das Fenster ziehen.
told-cannot-read = { $file } lässt sich nicht lesen: { $cause }
told-cannot-write = { $file } lässt sich nicht schreiben: { $cause }. Bitte prüfen, ob der Ordner beschreibbar und noch Speicher frei ist.
told-not-a-file = { $file } lässt sich nicht lesen. Bitte eine Datei wählen, keinen Ordner.
told-not-given = die Seite hat die Datei nicht erhalten. Bitte beide Dateien zusammen wählen oder hineinziehen.
told-wrong-kind = { $file } { $kind }. Das Fenster öffnet Szenarien und Lektionen (.toml), gespeicherte Läufe (.hadronbox) und Teilchendateien.
told-is-picture = ist ein Bild
told-is-table = ist eine Zahlentabelle
told-is-document = ist ein Dokument
told-is-unknown = hat ein Format, das hadronbox nicht kennt
told-is-blank = enthält keine Einstellungen
told-is-hadron-table = { $file } ist eine Hadronentabelle. Bitte ein Szenario öffnen, das sie mit der Zeile hadrons = "{ $text }" nennt.
told-damaged = { $file } ist beschädigt: { $cause }. Bitte eine andere Kopie verwenden.
told-checksum = die Prüfsumme stimmt nicht
told-cut-off = { $file } bricht nach { $length } von { $whole } Bytes ab. Bitte erneut kopieren.
told-not-a-run = { $file } ist kein gespeicherter hadronbox-Lauf, oder der Anfang ist beschädigt
told-bad-first-line = { $file } ist in der ersten Zeile abgeschnitten oder beschädigt. Bitte eine andere Kopie verwenden.
told-newer = { $file } hat die Formatversion { $version } aus einem neueren hadronbox; dieses liest bis Version { $newest }. Bitte hadronbox aktualisieren.
told-only-playback = gerade wird eine Datei abgespielt. Für einen Lauf bitte ein Szenario wählen.
told-only-over-file = eine Datei lässt sich nur einer anderen Teilchendatei überlagern. Bitte zuerst eine öffnen.
told-guessed-volume = { $file } ({ $volume } fm³, geschätzt)
told-other-physics = Dieser Lauf entstand mit anderer Physik. Bis { $time } fm/c sind seine Kurven wie gespeichert. Von dort geht es mit der heutigen Physik weiter. „Neustart“ berechnet ihn neu.
told-other-future = Dieser Lauf entstand mit anderer Physik. Seine Kurven sind wie gespeichert. Beim Fortsetzen werden sie ab { $time } fm/c mit der heutigen Physik ersetzt. „Neustart“ berechnet ihn neu.
told-no-going-back = Dieser Lauf kann nicht vor { $time } fm/c zurück: Er entstand mit anderer Physik, und die heutige ergäbe eine andere Vergangenheit. „Neustart“ berechnet ihn neu.
told-other-past = Bei { $time } fm/c weicht dieser Lauf von seinen gespeicherten Kurven ab, entstand also mit anderer Physik. Er steht wieder bei { $saved } fm/c, wo er gespeichert wurde.
told-stranded = Dieser Lauf entstand mit anderer Physik und wird wie gespeichert gezeigt. Er lässt sich weder zurückspulen noch fortsetzen: { $cause }.
told-cell-fills-no-box = Die zentrale Zelle enthält zu wenig für eine Box. Eine Zeit wählen, zu der sich die Kerne überlappen.
told-needs-nuclei = Das braucht eine Kollision von Kernen.
told-stopped = Der Lauf hat bei { $time } fm/c angehalten: { $cause }
told-left-out = { $cause } Die Eingriffe ins Gas aus der Zwischenzeit wurden weggelassen.
told-rewind-first = Vor dem Speichern bitte zurückspulen. { $cause }

## Values that are refused

told-out-of-range = { $quantity } ist { $value }; erlaubt sind { $low } bis { $high }
told-after-action = nach `{ $action }`: { $quantity }
told-in-box = in Box { $number } bei { $time } fm/c: { $cause }
told-the-volume = das Volumen
told-the-baryon-density = die Baryonendichte
told-the-energy-density = die Energiedichte
told-the-energy = die Energie der Box
told-the-temperature = die Temperatur
told-needs-box = `{ $action }` braucht eine Box; im offenen Raum sind nur Schalter erlaubt
told-below-rest-energy = die Energiedichte { $value } GeV/fm³ liegt unter der Ruheenergie der Teilchen. Für { $count } Teilchen in { $volume } fm³ sind { $low } bis { $high } GeV/fm³ erlaubt
told-above-most-energy = die Energiedichte { $value } GeV/fm³ ergibt mehr als { $most } GeV pro Teilchen. Für { $count } Teilchen in { $volume } fm³ sind { $low } bis { $high } GeV/fm³ erlaubt
told-too-few-nucleons = n_B V ergibt gerundet die Nukleonenzahl { $count }, eine Box braucht aber { $fewest }. In { $volume } fm³ ist n_B = { $low } bis { $high } fm⁻³ erlaubt. Für Mesonen allein n_B = 0 mit start = "thermal" verwenden.
told-too-much-energy = die Box enthält { $energy } GeV; erlaubt sind { $most } GeV. Bitte das Volumen verringern.
told-too-much-for-page = diese Box enthält { $energy } GeV, die Seite hat aber nur Platz für { $most }. Bitte das Volumen verringern oder das Desktop-Programm verwenden.
told-too-many-boxes = das Fenster fasst von Boxen dieser Größe höchstens { $most }, nicht { $count }. Bitte die Zahl verringern oder `hadronbox run` verwenden.
told-too-many-particles = Das ergäbe etwa { $count } Teilchen in allen Boxen zusammen, das Fenster hat aber nur Platz für { $most }. Bitte ein kleineres Volumen oder weniger Boxen wählen.

## The titles of runs

told-own-box = Eigene Box
told-paper-box = Eine Box des Artikels
told-paper-point = Der Punkt des Artikels bei { $energy } GeV/fm³ und { $density } fm⁻³
told-thermal-point = Das volle Hadronengas bei T = { $temperature } MeV und μ_B = { $potential } MeV
told-scenario-absorption-limit = Absorptionsgrenze: kein detailliertes Gleichgewicht
told-scenario-alice = ALICE: Pb + Pb bei 2760 GeV
told-scenario-baryons-left = Alle Baryonen auf einer Seite
told-scenario-bjorken = Eine Box, die längs des Strahls wächst
told-scenario-fireball = Ein Feuerball, der auseinanderfliegt
told-scenario-shock-tube = Ein Stoßrohr
told-scenario-sound-wave = Eine Schallwelle
told-scenario-fermi-sea = Ein Fermi-See
told-scenario-bose-pions = Ein Bose-Gas aus Pionen
told-scenario-default = Von Nukleonen zum Hadronengas
told-scenario-elastic = Billardkugeln
told-scenario-from-pions = Das volle Hadronengas, nur aus Pionen
told-scenario-full = Das volle Hadronengas, nur aus Nukleonen
told-scenario-hot-and-cold = Heiße und kalte Hälfte
told-scenario-large = Hunderttausend Teilchen
told-scenario-multi-particle-off = Vielteilchenerzeugung ab 150 fm/c aus
told-scenario-na49-17 = NA49: Pb + Pb bei 17,3 GeV
told-scenario-na49-9 = NA49: Pb + Pb bei 8,8 GeV
told-scenario-paper-cool = Kühles Ensemble des Artikels
told-scenario-paper-hot = Heißes Ensemble des Artikels
told-scenario-paper-warm = Warmes Ensemble des Artikels
told-scenario-pion-surplus = Pionenüberschuss
told-scenario-si-al = Si + Al zentral bei 14,6 GeV/c pro Nukleon
told-scenario-pb-pb = Zwei Bleikerne, frontal
told-scenario-almond = Zwei Bleikerne, versetzt
told-own-collision = { $nuclei } bei { $momentum } GeV/c pro Nukleon
told-cell-box = Die zentrale Zelle bei { $time } fm/c
told-scenario-star-39 = STAR: Au + Au bei 39 GeV
told-scenario-star-8 = STAR: Au + Au bei 7,7 GeV
told-scenario-thermal = Start im Gleichgewicht
told-scenario-urasima-a = URASiMA-A: kein detailliertes Gleichgewicht

## The lesson "From nucleons to a hadron gas"

told-lesson-hadron-gas-question = Eine geschlossene Box enthält 157 schnelle Protonen und Neutronen. Was enthält sie später?
told-lesson-hadron-gas-1 = Beobachte die Box. Jeder große Stern ist ein Stoß, der Pionen versprüht. Sie bleiben hohl, bis sie fertig gebildet sind.
told-lesson-hadron-gas-2 = Sieh dir die Dichten an. Nukleonen (N) absorbieren Pionen und werden zu Resonanzen (Δ, N*), und Pionenpaare verschmelzen zu ρ und σ.
told-lesson-hadron-gas-3 = Die Reaktionen hören nie auf, doch die Kurven werden flach. Sie enden auf den gestrichelten Linien, die ganz ohne Reaktionen berechnet sind.
told-lesson-hadron-gas-answer = Aus Bewegung ist Masse geworden. Die meisten Teilchen sind jetzt Mesonen, die meisten Baryonen angeregt. Energie, Ladung und Baryonenzahl sind unverändert, und sie allein bestimmen die Mischung am Ende: die gestrichelten Linien.

## The lesson "What temperature is"

told-lesson-temperature = Was Temperatur ist
told-lesson-temperature-question = Diese Nukleonen prallen nur voneinander ab. Wann haben sie eine Temperatur, und was legt sie fest?
told-lesson-temperature-1 = Sieh dir das Spektrum an. Anfangs sind alle Impulse bis zu einer Grenze gleich wahrscheinlich: erst flach, dann eine Kante. Keine Gerade passt.
told-lesson-temperature-2 = Stöße verteilen die Energie zufällig, und das Spektrum wird gerade. Über jedes T fällt es um den Faktor e.
told-lesson-temperature-3 = Jetzt bekommt das Gas um die Hälfte mehr kinetische Energie. Seine Gerade ist flacher als die graue von vorher: Das ist eine höhere Temperatur.
told-lesson-temperature-4 = Kühlere Pionen kommen hinzu. Im Diagramm „Inverse Steigung“ werden sie wärmer und die Nukleonen kühler, bis beide übereinstimmen.
told-lesson-temperature-answer = Temperatur ist die Steilheit des Energiespektrums, exp(−K/T). Es gibt sie erst, wenn Stöße das Spektrum gerade gemacht haben. In einer Mischung haben leichte und schwere Teilchen dieselbe Steilheit, aber nicht dieselbe Geschwindigkeit.

## The lesson "Resonances"

told-lesson-resonances = Resonanzen
told-lesson-resonances-question = Ein Δ lebt etwa 2 fm/c, also 6 × 10⁻²⁴ s. Wie kann ein Gas ständig voll davon sein?
told-lesson-resonances-1 = Das ist der Steckbrief des Δ⁺⁺. Es hat keine feste Masse, sondern einen Peak der Breite ħ durch Lebensdauer. Genau bei dieser Energie stoßen ein π⁺ und ein Proton am leichtesten.
told-lesson-resonances-2-task = Sieh zu, wie aus Nukleon und Pion eine Resonanz entsteht.
told-lesson-resonances-2 = Aus zwei Teilchen wurde eines, ohne Verlust an Energie, Ladung oder Baryonenzahl. Ihre Bewegung ist jetzt Teil seiner Masse.
told-lesson-resonances-3-predict = Was geschieht in diesem Gas öfter?
told-lesson-resonances-3-choice-1 = Ein Δ zerfällt
told-lesson-resonances-3-choice-2 = Ein Δ entsteht
told-lesson-resonances-3-choice-3 = Beides gleich oft
told-lesson-resonances-3 = Jeder Pfeil ist eine Reaktion: je dicker, desto häufiger. Vergleiche die beiden zwischen Δ und N, die ein Pion tragen.
told-lesson-resonances-4-predict = Was geschieht mit der Zahl der einfachen Nukleonen N, wenn das Gas geheizt wird?
told-lesson-resonances-4-choice-1 = Sie steigt
told-lesson-resonances-4-choice-2 = Sie bleibt gleich
told-lesson-resonances-4-choice-3 = Sie sinkt
told-lesson-resonances-4-task = Probier es aus: Heize das Gas.
told-lesson-resonances-4 = Die Baryonenzahl ist fest, also bedeutet jede neue Resonanz ein einfaches Nukleon weniger. Vor dem Heizen waren es 0,093 pro fm³.
told-lesson-resonances-answer = Sie entstehen so schnell, wie sie zerfallen: immer wenn ein Pion mit etwa passender Energie auf ein Nukleon trifft. Ein so kurzes Leben macht die Masse unscharf, und ein heißeres Gas hat die Energie, mehr seiner Baryonen anzuregen.

## The lesson "Mixing"

told-lesson-mixing = Mischen
told-lesson-mixing-question = Alle Baryonen starten in der linken Hälfte der Box. Keine Kraft treibt sie nach rechts. Breiten sie sich aus?
told-lesson-mixing-1-task = In der Box ist es eng. Eine dünne Schicht zeigt mehr.
told-lesson-mixing-1 = Die großen Symbole sind Baryonen. Das Diagramm „Profil“ zählt sie von links nach rechts, und seine Stufe beginnt zu verschwimmen.
told-lesson-mixing-2-predict = Ein Baryon fliegt mit etwa halber Lichtgeschwindigkeit. In 24 fm/c könnte es eine ganze Hälfte der Box durchqueren. Sind beide bis dahin durchmischt?
told-lesson-mixing-2-choice-1 = Ja, völlig
told-lesson-mixing-2-choice-2 = Etwa zur Hälfte
told-lesson-mixing-2-choice-3 = Kaum
told-lesson-mixing-2 = Jedes Baryon reagiert immer wieder und vergisst, wohin es flog. Klicke eines an und sieh zu, wie es torkelt.
told-lesson-mixing-3-predict = Sammeln sich die Baryonen nach dem Mischen je wieder auf einer Seite?
told-lesson-mixing-3-choice-1 = Ja, sie pendeln zurück
told-lesson-mixing-3 = Die Asymmetrie klingt wie exp(−D k² t) ab, mit k = 2π/L. Die Ränder sind periodisch, also verlassen Baryonen die linke Hälfte auch nach links.
told-lesson-mixing-answer = Sie breiten sich allein durch Zufall aus: Aus der vollen Hälfte wandern mehr hinaus als hinein. Das ist Diffusion. Ihre Konstante D folgt auch daraus, wie lange sich ein Baryon im schon durchmischten Gas an seine Geschwindigkeit erinnert.

## The lesson "Thermal before chemical equilibrium"

told-lesson-thermal-first = Thermisches vor chemischem Gleichgewicht
told-lesson-thermal-first-question = Diese Box startet mit viel zu vielen Pionen. Was stellt sich zuerst ein: die Energien der Teilchen oder ihre Anzahlen?
told-lesson-thermal-first-1 = Sieh dir die inversen Steigungen an. Sie stimmen fast sofort überein, weit unter der gestrichelten Linie.
told-lesson-thermal-first-2 = Die Fugazität vergleicht die Zahl der Pionen mit der im Gleichgewicht. Sie sinkt langsam, und die Masse jedes verschwundenen Pions heizt das Gas.
told-lesson-thermal-first-3 = Erst nach Hunderten von fm/c erreicht die Fugazität 1 und die Temperatur ihre gestrichelte Linie.
told-lesson-thermal-first-answer = Die Energien. Jeder Stoß verteilt Energie, aber nur wenige Arten von Reaktionen entfernen ein Pion endgültig. Daher hat das Gas eine einheitliche Temperatur, lange bevor seine Mischung stimmt, so wie der Feuerball eines Kernstoßes.

## The lesson "Detailed balance"

told-lesson-detailed-balance = Detailliertes Gleichgewicht
told-lesson-detailed-balance-question = Im Gleichgewicht sind die Kurven flach. Steht alles still? Und was, wenn eine Reaktion nur in eine Richtung läuft?
told-lesson-detailed-balance-1 = Dieses Gas startet im Gleichgewicht. Jeder Pfeil ist eine Reaktion, so dick wie ihre Rate. Vergleiche jeden mit dem daneben, seiner Rückreaktion.
told-lesson-detailed-balance-2 = Jetzt emittieren Resonanzen noch Pionen (R → R′π), absorbieren aber keine mehr. Pionen häufen sich an, und die wandernden Punkte zeigen Baryonen im Kreislauf.
told-lesson-detailed-balance-3 = Die fehlende Richtung ist wieder an, und das Gas kehrt zu den gestrichelten Linien zurück.
told-lesson-detailed-balance-answer = Nichts steht still: Jede Reaktion läuft genauso oft wie ihre Rückreaktion. Fehlt eine Richtung, werden die Kurven zwar flach, aber bei falschen Werten, und die Teilchen durchlaufen einen Kreislauf. Das ist ein stationärer Zustand.

## The lesson "Does multi-particle production matter?"

told-lesson-multi-particle = Ist Vielteilchenerzeugung wichtig?
told-lesson-multi-particle-question = Eine Reaktion hat hier keine Rückreaktion: NN → NN + viele Pionen. Stört sie das Gleichgewicht?
told-lesson-multi-particle-1 = Das sind die 200 kleinen Boxen des Artikels. Im Diagramm „Reaktionsraten“ führt anfangs die Vielteilchenerzeugung.
told-lesson-multi-particle-2 = Mit langsameren Nukleonen fällt ihre Rate auf ein Tausendstel; am Ende zählt sie zu den seltensten Reaktionen.
told-lesson-multi-particle-3 = In einem Zwilling des Laufs ist sie abgeschaltet. Das Diagramm zeigt seine Dichten minus unsere: null, innerhalb der Bänder.
told-lesson-multi-particle-4 = Zuletzt wird ihre Rückreaktion eingeschaltet: Zwei Nukleonen schlucken drei oder mehr Pionen auf einmal. Das ist ebenso selten, daher liegt die Kurve nahe bei der der Erzeugung.
told-lesson-multi-particle-answer = Kaum. Sie braucht mehr als 3 GeV in einem Stoß. Das ist anfangs häufig, aber selten im beruhigten Gas, wo die umkehrbaren Reaktionen ihre wenigen zusätzlichen Pionen abbauen. Mit ihr und ohne sie ist die Temperatur auf 1 % gleich. Ist ihre Rückreaktion eingeschaltet, läuft keine Reaktion mehr nur in eine Richtung.

## The lesson "The false limiting temperature"

told-lesson-limiting-temperature = Die falsche Grenztemperatur
told-lesson-limiting-temperature-question = In frühen Simulationen ließ sich ein Hadronengas nur bis zu einer Grenze heizen. Liegt das an der Natur oder am Modell?
told-lesson-limiting-temperature-1 = Das ist URASiMA-A, das frühere Modell des Artikels. Seine Steigungen werden konstant, aber weit unter der gestrichelten Linie. „Scan“ im Diagramm „Zustandsgleichung“ probiert andere Energien.
told-lesson-limiting-temperature-2 = Die kinetische Energie wird verdoppelt. Die gestrichelte Linie springt hoch, die gemessene Temperatur fällt gleich zurück.
told-lesson-limiting-temperature-3 = Jetzt ist die fehlende Rückreaktion an. Sie schluckt die überzähligen Pionen, in den roten Sternen, die sich schließen. Die Steigungen klettern zur gestrichelten Linie, und die Grenze ist weg.
told-lesson-limiting-temperature-answer = Am Modell. URASiMA-A erzeugt Pionen in Reaktionen ohne Rückreaktion, daher wird zugeführte Energie zu Pionen statt zu Wärme. Laufen sie auch rückwärts, ist jede Reaktion ausgeglichen, und die Temperatur steigt auf die des freien Gases.

## The lesson "Antimatter from heat"

told-lesson-antimatter = Antimaterie aus Wärme
told-lesson-antimatter-question = Diese Box enthält nur Pionen, kein einziges Proton. Kann Wärme allein Materie erzeugen?
told-lesson-antimatter-1-predict = Wovon wird die Box mehr erzeugen?
told-lesson-antimatter-1-choice-1 = Baryonen
told-lesson-antimatter-1-choice-2 = Antibaryonen
told-lesson-antimatter-1-choice-3 = Genau gleich viele
told-lesson-antimatter-1 = Achte auf einen blauen Blitz, der sich schließt. Dort haben zwei Mesonen ein Baryon und sein dunkles Negativ erzeugt, ein Antibaryon.
told-lesson-antimatter-2 = Ein Blitz, der sich öffnet, ist eine Annihilation. Bald gibt es davon so viele wie neue Paare, und die Antibaryonen erreichen ihre gestrichelte Linie.
told-lesson-antimatter-3-predict = Was geschieht beim Kühlen mit den Antibaryonen?
told-lesson-antimatter-3-choice-1 = Nichts: Sie werden nur langsamer
told-lesson-antimatter-3-choice-2 = Die meisten verschwinden
told-lesson-antimatter-3 = Jetzt wird das Gas dreimal gekühlt. Weniger Mesonen treffen sich mit den 1,9 GeV, die ein neues Paar kostet, doch die Annihilation geht weiter.
told-lesson-antimatter-answer = Ja, aber nur zusammen mit ebenso viel Antimaterie. Zwei Mesonen mit genug Energie erzeugen ein Baryon und ein Antibaryon, und solche Paare annihilieren wieder. Kühlt das Gas ab, gewinnt die Annihilation. So war es auch im frühen Universum: Alle seine Protonen sind ein kleiner Überschuss, der keinen Partner fand.

## The lesson "Why strangeness is slow"

told-lesson-slow-strangeness = Warum Strangeness langsam ist
told-lesson-slow-strangeness-question = Nukleonen enthalten keine Strange-Quarks. Das heiße Gas wird Pionen und Kaonen erzeugen. Welche erreichen ihr Gleichgewicht zuerst?
told-lesson-slow-strangeness-1-predict = Ein Kaon wiegt 3,6-mal so viel wie ein Pion. Wenn alle Pionen da sind, wie viele der Kaonen sind dann da?
told-lesson-slow-strangeness-1-choice-1 = Fast alle
told-lesson-slow-strangeness-1-choice-2 = Unter der Hälfte
told-lesson-slow-strangeness-1 = Das Diagramm „Dichten ÷ freies Gas“ zeigt die Zahl der Pionen und Kaonen, geteilt durch ihre Zahl im Gleichgewicht. Die Pionen erreichen bald 1.
told-lesson-slow-strangeness-2 = Eine Fugazität ist eine Teilchenzahl geteilt durch ihren Wert im Gleichgewicht bei der jetzigen Temperatur. Die der Kaonen hinkt nach, denn nicht einmal jede hundertste Reaktion erzeugt ein Strange-Quark.
told-lesson-slow-strangeness-3 = Hab Geduld. Jede Reaktion, die Strangeness erzeugt, hat ihre Rückreaktion, also enden auch die Kaonen bei der Fugazität 1.
told-lesson-slow-strangeness-answer = Die Pionen. Ein Strange-Quark entsteht nur zusammen mit seinem Antiquark, wie in πN → ΛK. Das kostet über 0,5 GeV, und der Wirkungsquerschnitt liegt unter 1 mb, bei πN → Δ dagegen bei bis zu 200. Ein echter Feuerball ist nur etwa 10 fm/c lang ein Hadronengas. Seine seltsamen Hadronen sind trotzdem im Gleichgewicht. Das legt nahe, dass Quarks und Gluonen sie schon früher erzeugt haben.

## The lesson "What a heavy-ion experiment measures"

told-lesson-heavy-ions = Was ein Schwerionenexperiment misst
told-lesson-heavy-ions-question = Am LHC erzeugen zwei Bleikerne Tausende von Hadronen. Kein Thermometer passt dort hinein. Woher kennen wir die Temperatur?
told-lesson-heavy-ions-1 = Dieses Gas hat die Temperatur, bei der jene Kollisionen ausfrieren. Es enthält so viel Antimaterie wie Materie und liegt daher am linken Rand des Phasendiagramms.
told-lesson-heavy-ions-2-predict = Ein Proton wiegt siebenmal so viel wie ein Pion. Wie viele Protonen kommen auf 100 π⁺?
told-lesson-heavy-ions-2-choice-1 = Etwa 50
told-lesson-heavy-ions-2-choice-2 = Etwa 5
told-lesson-heavy-ions-2-choice-3 = Weniger als 1
told-lesson-heavy-ions-2 = Ein Detektor sieht keine Resonanz, nur ihre Zerfallsprodukte. Die Punkte zählen unser Gas auf diese Weise, und die Ringe sind die Messwerte von ALICE.
told-lesson-heavy-ions-3 = Jetzt wird das Gas sechsmal gekühlt und landet bei etwa 135 MeV. Die Punkte der Baryonen sinken unter die Ringe: Ein kühleres Gas passt also nicht.
told-lesson-heavy-ions-answer = Durch Zählen. Je schwerer ein Hadron, desto seltener ist es im heißen Gas, und die Temperatur sagt, um wie viel. Eine einzige Temperatur, 156 MeV, liefert all diese Ausbeuten auf etwa ein Drittel genau, über drei Größenordnungen hinweg. Das sind 1,8 Billionen Kelvin, und dort schmelzen Hadronen auch laut Gitter-QCD.

## The lesson "Why an expanding gas cools"

told-lesson-cooling = Warum ein expandierendes Gas abkühlt
told-lesson-cooling-question = Keine Wärme kann diese Box verlassen. Was geschieht mit ihrer Temperatur, wenn die Box wächst?
told-lesson-cooling-1 = Pionen und Neutronen prallen aneinander ab, und sonst geschieht nichts. Beide haben dieselbe Temperatur.
told-lesson-cooling-2-predict = Gleich wächst die Box. Was macht die Temperatur?
told-lesson-cooling-2-choice-1 = Sie steigt
told-lesson-cooling-2-choice-2 = Sie bleibt gleich
told-lesson-cooling-2-choice-3 = Sie sinkt
told-lesson-cooling-2 = Jetzt wächst jede Kante. Jedes Teilchen trifft immer wieder andere, die sich von ihm entfernen, und wird so langsamer. Die gestrichelte Linie ist ein Gas, das seine Entropie behält.
told-lesson-cooling-3-predict = Was macht währenddessen die Entropie?
told-lesson-cooling-3-choice-1 = Sie wächst mit dem Volumen
told-lesson-cooling-3-choice-2 = Sie ändert sich kaum
told-lesson-cooling-3-choice-3 = Sie sinkt mit der Temperatur
told-lesson-cooling-3 = Das Volumen wächst auf das Achtfache, die Teilchen haben also mehr Orte. Dafür haben sie weniger Impulse zur Auswahl, und beides hebt sich fast auf.
told-lesson-cooling-answer = Sie sinkt, weil das Gas Arbeit leistet, während es seine Umgebung auseinanderschiebt. Es fließt keine Wärme, und so bleibt die Entropie fast gleich. So kühlte das frühe Universum ab, und so tut es der Feuerball zwischen zwei Kernen.

## The lesson "Freezing out, twice"

told-lesson-freezing = Zweimal ausfrieren
told-lesson-freezing-question = Ein Feuerball fliegt auseinander, und seine Teilchen treffen sich immer seltener. Was hört zuerst auf: das Erzeugen von Teilchen oder das Abprallen?
told-lesson-freezing-1-predict = Was hört zuerst auf?
told-lesson-freezing-1-choice-1 = Das Erzeugen
told-lesson-freezing-1-choice-2 = Das Abprallen
told-lesson-freezing-1-choice-3 = Beides zugleich
told-lesson-freezing-1 = Jede Kurve ist die Rate, mit der sich eine Endausbeute ändert. Fällt sie unter die gestrichelte Expansionsrate, ist diese Ausbeute ausgefroren.
told-lesson-freezing-2 = Die Teilchen stoßen noch und kühlen so gemeinsam weiter ab. Dann fällt auch diese Rate zurück. Ein Teilchen verblasst, sobald es wohl nicht mehr stoßen wird.
told-lesson-freezing-3 = Das zeigt, wann jedes Teilchen zuletzt reagiert hat. Das Ausfrieren ist kein Augenblick: Manche scheiden früh aus, andere viel später.
told-lesson-freezing-answer = Das Erzeugen hört zuerst auf, denn es braucht viel Energie und ist selten. Die Anzahlen, die ein Detektor zählt, erzählen daher von einem frühen, heißen Moment, und ihre Impulse von einem späteren, kühleren.

## The lesson "How much antimatter survives?"

told-lesson-relics = Wie viel Antimaterie überlebt?
told-lesson-relics-question = Ein heißes Gas enthält ebenso viel Antimaterie wie Materie. Es dehnt sich aus und kühlt ab. Annihiliert alles?
told-lesson-relics-1-predict = In welcher Box überleben mehr Antibaryonen?
told-lesson-relics-1-choice-1 = In der langsamen
told-lesson-relics-1-choice-2 = In der schnellen
told-lesson-relics-1-choice-3 = In beiden gleich viele
told-lesson-relics-1 = Der Zwilling dehnt sich viel schneller aus als diese Box. Beim Abkühlen werden neue Paare selten, doch die Annihilation geht weiter.
told-lesson-relics-2 = Die gestrichelte Linie ist, was im Gleichgewicht bliebe: fast nichts. Doch die Antibaryonen sind zu dünn verteilt, um einen Partner zu finden, und ihre Zahl friert aus.
told-lesson-relics-answer = Nein. Die Annihilation braucht einen Partner, und die Expansion trägt die Partner fort. Je schneller sie ist, desto mehr überleben. Das Universum dehnte sich so langsam aus, dass kaum ein Antiproton blieb, doch die Dunkle Materie könnte genau so ein Relikt sein.

## The lesson "Sound at a trillion degrees"

told-lesson-sound = Schall bei einer Billion Grad
told-lesson-sound-question = Dieses Gas aus Pionen hat 1,8 Billionen Grad. Kann es Schall tragen, und wie schnell?
told-lesson-sound-1-predict = Die beiden Hälften strömen aufeinander zu. Was macht das Gas in der Mitte?
told-lesson-sound-1-choice-1 = Es wird gepresst und drückt zurück
told-lesson-sound-1-choice-2 = Es bleibt, wie es ist
told-lesson-sound-1 = Die beiden Hälften der Box strömen aufeinander zu. Das Gas staut sich in der Mitte, und sein Druck dort stoppt die Strömung.
told-lesson-sound-2-predict = Wie schnell ist dieser Schall?
told-lesson-sound-2-choice-1 = Wie in Luft: 340 m/s
told-lesson-sound-2-choice-2 = Etwa halb so schnell wie Licht
told-lesson-sound-2-choice-3 = So schnell wie Licht
told-lesson-sound-2 = Das Gas schwingt hin und her. Wellenlänge durch Periode ist die Schallgeschwindigkeit. Die Welle klingt ab, weil Teilchen Impuls vom Berg ins Tal tragen.
told-lesson-sound-answer = Ja, mit mehr als halber Lichtgeschwindigkeit. Schall ist etwa so schnell wie die Teilchen, die ihn tragen, und kein Gas freier Teilchen kommt über 1/√3 der Lichtgeschwindigkeit hinaus. Solche Wellen durchliefen das frühe Universum und hinterließen ihr Muster am Himmel.

## The lesson "The Fermi sea"

told-lesson-fermi = Der Fermi-See
told-lesson-fermi-question = Nukleonen, so dicht wie in einem Kern, werden fast auf den absoluten Nullpunkt gekühlt. Kommen sie zur Ruhe?
told-lesson-fermi-1-predict = Ein so kaltes klassisches Gas hätte einen Druck von 0,3 MeV/fm³. Was hat dieses?
told-lesson-fermi-1-choice-1 = Weniger
told-lesson-fermi-1-choice-2 = Genauso viel
told-lesson-fermi-1-choice-3 = Viel mehr
told-lesson-fermi-1 = Jedes Nukleon ist bei seinem Impuls gezeichnet. Sie füllen eine Kugel mit scharfer Oberfläche, an der sie ein Viertel der Lichtgeschwindigkeit haben.
told-lesson-fermi-2 = Jedes orange Kreuz ist ein Stoß, der nicht stattfinden kann, weil ein nötiger Zustand besetzt ist. Die Nukleonen fliegen also durcheinander hindurch.
told-lesson-fermi-3 = Bis zur Oberfläche des Sees sitzt in jedem Zustand ein Nukleon. Klassische mit derselben Energie würden der gepunkteten Kurve folgen.
told-lesson-fermi-4-predict = Gleich wird das Pauli-Prinzip abgeschaltet. Was macht die Temperatur?
told-lesson-fermi-4 = Jetzt ist das Pauli-Prinzip abgeschaltet. Alle Stöße finden statt, und die Kugel schmilzt zu einer Wolke. Die Energie bleibt, ist aber zu Wärme geworden.
told-lesson-fermi-answer = Nein. Jeder Zustand fasst nur eines, also füllen sie eine Kugel von Impulsen und drücken selbst am absoluten Nullpunkt. Solcher Druck trägt Weiße Zwerge und hilft, Neutronensterne zu tragen. Ohne das Pauli-Prinzip schmilzt der See.

## The lesson "Pions that crowd together"

told-lesson-bose = Pionen drängen zusammen
told-lesson-bose-question = Nukleonen halten einander aus einem Zustand fern. Was tun Pionen?
told-lesson-bose-1-predict = Stoßen Pionen so oft wie klassische Teilchen?
told-lesson-bose-1-choice-1 = Seltener
told-lesson-bose-1-choice-2 = Genauso oft
told-lesson-bose-1-choice-3 = Öfter
told-lesson-bose-1 = Diese Pionen streuen nur. Es sind mehr von ihnen langsam als in einem klassischen Gas gleicher Energie, der gepunkteten Kurve.
told-lesson-bose-2 = Das Gas wurde gekühlt. Je voller die langsamen Zustände werden, desto mehr Pionen ziehen sie an.
told-lesson-bose-3-predict = Das Gas wird noch einmal gekühlt. Wie viele Pionen wird ein langsamer Zustand fassen?
told-lesson-bose-3-choice-1 = Höchstens eines
told-lesson-bose-3-choice-2 = Mehrere
told-lesson-bose-3 = Es wurde wieder gekühlt, fast bis zur Kondensation. Jedes Pion ist bei seinem Impuls gezeichnet, und die langsamen drängen sich um die Mitte.
told-lesson-bose-answer = Sie ziehen einander hinein: In einen Zustand mit n Pionen kommt man (1 + n)-mal so leicht. Ein kaltes oder dichtes Gas häuft sich in Ruhe an, und jenseits dieser Grenze kondensiert es. Photonen im Laser und die Atome eines Bose-Einstein-Kondensats tun dasselbe.

## The lesson "From two nuclei to a detector"

told-lesson-detector = Von zwei Kernen zum Detektor
told-lesson-detector-question = Zwei Bleikerne treffen sich fast mit Lichtgeschwindigkeit. Was geschieht, bevor etwas einen Detektor erreicht?
told-lesson-detector-1-predict = Die Kerne bringen 416 Nukleonen mit. Wie viele Teilchen gibt es, wenn sie einander durchdrungen haben?
told-lesson-detector-1-choice-2 = Genauso viele
told-lesson-detector-1-choice-3 = Über doppelt so viele
told-lesson-detector-1 = Ihr Tempo plattet die Kerne ab. Ein Nukleon ist grau, bis es getroffen wird; die wenigen übrigen fliegen als Spektatoren weiter. Alles andere ist der Feuerball.
told-lesson-detector-2 = Der kleine Würfel ist die zentrale Zelle. Sie enthielt über zehnmal so viel Energie wie Kernmaterie. Stöße lassen ihre Teilchen nun die Strahlrichtung vergessen.
told-lesson-detector-3-task = Eine Box soll den Zustand der Zelle bekommen.
told-lesson-detector-3 = Die Box behält den Zustand, den die Zelle hatte. Die Zelle hat keine Wände, leert sich und kühlt ab, und ihr Weg im Phasendiagramm führt abwärts.
told-lesson-detector-4 = Die letzten Resonanzen zerfallen, der Rest fliegt zum Detektor. Das Diagramm summiert viele solche Kollisionen. Ringe und gestrichelte Linien hat NA49 gemessen.
told-lesson-detector-answer = Aus ihrer Bewegungsenergie entsteht ein Feuerball neuer Hadronen. Seine Mitte ist kurz ein heißes Gas, ähnlich dem in einer Box. Er dehnt sich aus und kühlt ab, bis nichts mehr stößt. Ein Detektor sieht nur, was übrig bleibt; alles andere wird daraus erschlossen.

## The lesson "From an almond to elliptic flow"

told-lesson-almond = Von der Mandel zum elliptischen Fluss
told-lesson-almond-question = Zwei Kerne, die sich versetzt treffen, überlappen in einer Mandel. Ein Detektor sieht nur Impulse. Kann er diese Form erkennen?
told-lesson-almond-1 = Der Blick geht längs des Strahls. Die grauen Spektatoren ziehen seitlich vorbei. Dazwischen entsteht der Feuerball als aufrechte Mandel, doch seine Impulse bevorzugen keine Richtung.
told-lesson-almond-2-predict = Nun stoßen die Teilchen miteinander. Wohin werden sie am schnellsten fliegen?
told-lesson-almond-2-choice-1 = Nach oben und unten
told-lesson-almond-2-choice-2 = Zu den Seiten
told-lesson-almond-2-choice-3 = Überallhin gleich
told-lesson-almond-2 = Die Mandel wird runder, und die Impulse bevorzugen zunehmend die Seiten. Im Zwilling reagiert nach dem Durchgang der Kerne nichts mehr, und seine Impulse bleiben, wie sie waren.
told-lesson-almond-3 = Ein Detektor misst das als v2, das positiv ist, wenn mehr Teilchen zu den Seiten fliegen. Die gepunktete Kurve des Zwillings bleibt nahe null.
told-lesson-almond-answer = Ja, wenn die Teilchen miteinander stoßen. Der Druck fällt über die schmale Seite der Mandel am steilsten ab und schiebt dorthin am stärksten. Ohne Stöße hinterlässt die Form keine Spur. Elliptischer Fluss zeigt also, dass der Feuerball Materie ist und nicht bloß ein Schauer.

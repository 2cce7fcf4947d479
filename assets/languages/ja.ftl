### The phrases of hadronbox in Japanese. A model made them from en.ftl, and no native speaker has checked them.

## The language

language-code = ja
language-name = 日本語
language-decimal-sign = .
list-and = { $others }、{ $last }
list-comma = { $first }、{ $second }
sentence = { $words }。

## The cover of the page. These phrases stand on one line each, and have no variants.

cover-title = hadronbox：高温のハドロン気体
cover-motto = 見て、触れて、信頼できる高温のハドロン気体
cover-loading = 読み込み中
cover-unpacking = 展開中
cover-filling = 箱に粒子を配置中
cover-graphics = グラフィックスを起動中
cover-interrupted = グラフィックスが中断されたため、再起動しています
cover-update = ChromeまたはEdge 98、Firefox 113、Safari 16.4以降をお使いください。
cover-no-webassembly = このブラウザーにはWebAssemblyがないか、無効になっています。
cover-no-vectors = このブラウザーのWebAssemblyにはベクトル命令がありません。
cover-too-old = このブラウザーは古いため、プログラムを展開して実行できません。
cover-no-webgl = このブラウザーでは、気体の描画に必要なWebGL2が使えません。設定でグラフィックアクセラレーションを有効にして再読み込みするか、別のブラウザーをお試しください。
cover-damaged = このファイルは途中で切れているか、壊れています。ダウンロードかコピーをやり直してください。
cover-no-graphics = グラフィックスが起動しません
cover-failed = hadronboxでエラーが起きました：{ $cause }。ページを再読み込みすると、ランを再開できます。

## The menus. The first six stand in the top bar, and must be short.

menu-file = ファイル
menu-scenarios = シナリオ
menu-lessons = レッスン
menu-view = 表示
menu-help = ヘルプ
menu-all-controls = すべての操作
menu-file-about = 開く、保存、リンクのコピー、以前のランの再開
menu-scenarios-about = すぐに実行できる箱と衝突
menu-lessons-about = それぞれ数分の解説付きレッスン
menu-view-about = 言語、アクセシビリティ、プロジェクターモード、色、グラフの範囲
menu-help-about = ジェスチャーとキー（F1）
menu-all-controls-about = スイッチと箱の設定値の表示・非表示（B）
menu-open = 開く…
menu-continue = 以前のランを再開
menu-copy-link = リンクをコピー
menu-copy-link-about = これまでの操作をすべて含めて、この時刻のこの気体を表示するリンクです。
menu-share = リンクをQRコードで表示…
menu-save-run = ランを保存
menu-save-scenario = ここまでのランをシナリオとして保存
menu-save-picture = 画像を保存（PNG）
menu-end-clip = 録画を終了
menu-record-clip = 動画を録画（GIF、最長20秒）
menu-own-tab = 専用のタブで開く
menu-own-tab-about = 埋め込み先のページが、ダウンロードや全画面表示を妨げることがあります。
menu-choose-folder = 保存先のフォルダーを選択…
menu-folder = 保存先：{ $file }
menu-projector = プロジェクターモード
menu-projector-about = 大きな文字と明るいテーマにします。プレゼン用リモコンで画面を消すこともできます。
menu-light = 明るいテーマ
menu-large-text = 大きな文字
menu-full-screen = 全画面表示
menu-colour-by = 色分け
menu-flashes = 反応時の発光
menu-trails = 軌跡
menu-momenta = 運動量空間
menu-replicas = 周期境界の複製
menu-replicas-about = 箱に壁はありません。箱は自分自身の複製に囲まれていて、粒子は面を越えて反応します。
menu-reset-camera = 視点をリセット
menu-span = グラフの範囲
menu-span-last-change = 直前の変更の効果
menu-span-whole = ラン全体
menu-span-200 = 直近の200 fm/c
menu-span-30 = 直近の30 fm/c
colouring-species = 粒子種
colouring-charge = 電荷
colouring-energy = 運動エネルギー

## The user's own choices

own-language = 言語
own-language-note = 日本語、ドイツ語、スペイン語、フランス語への翻訳はモデルが作成しました。母語話者の確認は受けていません。
own-save-catalogue = 翻訳用に文言を保存
own-save-catalogue-about = ファイルをテキストエディターで翻訳し、ウィンドウにドロップしてください。
own-access = アクセシビリティ
own-describe = 気体の様子を説明
own-sound = 反応の音
own-sound-about = ガイガーカウンターのように鳴ります。反応が4倍になると、音の回数は2倍になります。
own-reduced-motion = 動きの軽減
own-reduced-motion-about = ページは停止状態で始まり、反応は光らず、視点は移動の動きなしで切り替わります。
own-letter-keys = 単一キーのショートカット
own-letter-keys-about = 音声入力を使う場合や、誤ってキーを押しやすい場合はオフにしてください。
own-forget = 端末の設定に戻す
own-forget-about = 言語、テーマ、文字の大きさ、動きについての選択を消去します。

## A link as a QR code

share-title = リンクとQRコード
share-link = リンク
share-link-about = ほかのリンクも入力できます。
share-code = リンクのQRコード
share-copy = コピー
share-local = このアドレスは、ほかの端末からは開けません。#の前にページのウェブアドレスを入れてください。
share-too-long = このリンクは長すぎてQRコード（最大{ $most }文字）に入りません。代わりにコピーしてください。
share-without-view = レッスンと表示設定を含めると、リンクがQRコードに入りません。このリンクは気体だけを含みます。

## The layout

layout-menu = メニュー
layout-menu-about = ファイル、シナリオ、レッスン、表示、速度
layout-box = 箱
layout-plots = グラフ
layout-controls = 操作
layout-box-about = 1つの箱の中の粒子
layout-plots-about = すべての箱での測定結果
layout-controls-about = スイッチ、実験、箱の設定値
layout-blank = 画面を消しています。クリックするかBを押すと戻ります。
region-bar = メニューと再生操作
region-stage = 気体
region-lesson = レッスン
region-welcome = 試してみること
region-summary = 概要

## The player

player-restart = 最初から
player-pause = 一時停止
player-play = 再生
player-step = コマ送り
player-undo = 取消
player-redo = 再実行
player-step-about = { $time } fm/c進めます（.）
player-undo-about = 取消：{ $change }（Ctrl-Z）
player-redo-about = 再実行：{ $change }（Ctrl-Y）
player-speed = 速度
player-speed-about = 速度：1秒間に進むシミュレーション内の時間です。結果には影響しません。粒子がちらつく速さでは小さく描き、さらに速いときは静止画の連続で表示します。
player-lagging = このコンピューターの最高速度です。箱を減らすか小さくすると速くなります。
player-speed-label-about = 再生の速度
player-speed-value = 毎秒{ $speed } fm/c
timeline = 時間軸
timeline-computing = 計算中 { $percent }%
timeline-reading = 読込中 { $percent }%
timeline-rewind = 巻き戻し
timeline-about = ドラッグすると過去の好きな時刻に戻れます。そのまま再生すれば同じ経過を、何かを変えれば別の経過をたどります。
timeline-marker = { $action }（{ $time } fm/c）
timeline-conserved = ✔ エネルギーと各種の電荷は保存
timeline-conserved-about = どの箱でも、エネルギーと運動量は上位{ $digits }桁まで保存され、残りは丸め誤差です。バリオン数と電荷は厳密に保存されています。自分で加えた分は数えません。

## The time and the temperature

reading-time-about = 1 fm/cは光が1フェムトメートル進む時間で、3.3 × 10⁻²⁴ sです。
reading-no-temperature = 温度はまだ未確定
reading-too-few = T：粒子数が不足
reading-cell-none = セル：温度なし
reading-cell-about = 中心セルでの{ $species }の逆勾配の平均です。セルが熱的な間だけ表示します。
reading-temperature-averaged = { $species }の逆勾配を、精度で重み付けした平均です（箱{ $boxes }個、{ $from }から{ $to } fm/cまで）。逆勾配が一致して初めて、本当の温度になります。100 MeVは1.2 × 10¹² Kです。
reading-temperature-now = { $species }の逆勾配を、精度で重み付けした平均です（箱{ $boxes }個、現時点）。逆勾配が一致して初めて、本当の温度になります。100 MeVは1.2 × 10¹² Kです。
reading-melts = ⚠ 現実の物質は{ $temperature } MeVで融解
reading-melts-short = ⚠ 融解
reading-melts-about = 約{ $temperature } MeVを超えると、現実の物質は溶けてクォークとグルーオンになり、反バリオンやストレンジハドロンも重要になります。このモデルは、どの温度でも{ $count }種の粒子の気体のままです。

## The verdict

verdict-thermal = 熱平衡
verdict-chemical = 化学平衡
verdict-balance = つり合い
verdict-thermal-about = 熱平衡：どの粒子種のスペクトルも直線で逆勾配が等しく、その値が温度になります。また、気体はどの場所でも、どの方向でも同じです。量子気体では、直線ではなくフェルミ分布かボース分布の形が条件です。
verdict-chemical-about = 化学平衡：密度が定常で、フガシティが自由気体の値と一致します。すべての反応がオンなら、その値は1です。
verdict-balance-about = 詳細つり合い：どの反応も、その逆反応と同じ頻度で起こります。
verdict-measured = { $from }から{ $to } fm/cまでの測定です。統計誤差と、箱が小さいことの影響を考慮しています。
verdict-here = 現状：{ $reason }。
verdict-answer = { $part }：{ $status }
verdict-line = { $part }：{ $status }。{ $reason }。
verdict-no-balance = ⚠ つり合いなし：{ $reason }
verdict-switched-off = オフの反応：{ $reactions }
verdict-thermal-yes = 熱平衡状態
verdict-yes = 平衡状態
verdict-no = 非平衡状態
verdict-steady = 定常ですが、非平衡です
verdict-too-few = 統計不足で判定不能
verdict-measuring = 測定中
cell-yes = セルはほぼ平衡
cell-no = セルは非平衡
cell-too-few = セルの粒子が少なく判定不能
cell-thermal-about = ビーム方向の圧力と横方向の圧力が等しければ、中心セルは熱的とみなします。
cell-chemical-about = エネルギーと電荷が同じ自由気体と同じ数のπ中間子があれば、化学平衡とみなします。
cell-about = この瞬間の{ $count }回の衝突で測定し、20%のずれと統計誤差を許容します。
frozen-not-yet = 膨張中
frozen-chemically = 化学的に凍結
frozen-wholly = 完全に凍結
frozen-yields = 収量
frozen-collisions = 衝突
frozen = 凍結
frozen-keeps-up = 追随
frozen-idle = そのような反応は起きていません
frozen-ratio = 膨張の{ $ratio }倍の速さ
frozen-ratio-but = 膨張の{ $ratio }倍の速さ。凍結済み：{ $species }
frozen-but = { $since }。未凍結：{ $species }
frozen-from-start = 最初から膨張より遅い
frozen-since-at = { $time } fm/cから、{ $temperature } MeVで
frozen-since = { $time } fm/cから

## The gas in words

summary-playing = 時刻は{ $time } fm/cで、ランは再生中です。
summary-paused = 時刻は{ $time } fm/cで、ランは停止中です。
summary-temperature = 温度は{ $temperature } MeVです。
summary-rough-temperature = 温度はおよそ{ $temperature } MeVです。
summary-no-temperature = 気体の温度はまだ定まっていません。
summary-particles = 粒子は{ $count }個です。特に多いのは{ $species }です。
summary-rate = 1 fm/cの間に約{ $rate }回の反応が起こります。
summary-expanding = 箱は膨張中で、現在{ $volume } fm³です。
summary-twin = 隣で分身が動いています（{ $action }）。
summary-spectators = 核子のうち{ $count }個は、何にも当たっていない傍観者です。
summary-cell = 中心セルには1 fm³あたり{ $energy } GeVと正味{ $baryons }個のバリオンがあります。
summary-cell-box = 隣では、そのセルの以前の状態を入れた箱が動いています。粒子は{ $count }個です。
news-playing = 再生中です。
news-paused = { $time } fm/cで停止しました。
news-change = 実行しました：{ $change }。
news-undone = 取り消しました：{ $change }。

## The middle of the window

stage-gas = 気体
stage-map = 反応マップ
stage-hadrons = ハドロン
stage-gas-about = 1つの箱の中の粒子（A）
stage-map-about = どの粒子種がどれに、どんな頻度で変わるか（A）
stage-hadrons-about = 各ハドロンの性質と衝突のしかた（A）
stage-show = 表示
stage-show-about = 気体、反応マップ、ハドロン、クローズアップ、輪切り
stage-close-up = クローズアップ
stage-close-up-about = 選んだ種類の次の反応をスロー再生します。発光をクリックしても見られます。
stage-momenta = 運動量
stage-momenta-about = 粒子を、位置ではなく運動量のところに描きます。遅い粒子は中心の近くに来ます。円はフェルミの海の表面です。
stage-twin = 分身
stage-twin-about = 「もしも」の箱を隣に描きます
stage-beam = ビーム方向
stage-beam-about = ビームに沿って見ると、原子核の重なりの形がわかります
stage-cell-box = セルの箱
stage-cell-box-about = 中心セルの現在のエネルギーと電荷をもつ熱的な気体を箱に入れ、衝突の隣で動かします
stage-cell-alone = この箱だけ
stage-cell-alone-about = セルの箱だけを、すべてのグラフと操作つきで動かします。元に戻すと衝突に戻ります。
stage-slice = 輪切り
stage-slice-about = 箱の薄い層だけを描きます（L）
stage-slice-depth = 輪切りの位置
stage-slice-depth-about = 輪切りの位置を奥から手前へ動かします
stage-next = 次の反応を表示…
stage-elastic = 弾性散乱
scene = 箱
scene-about = 箱の1つです。ドラッグで回転、ピンチでズームし、粒子や発光をタップできます。
scene-keys = 矢印キーで回転、+と−でズーム、Fで粒子を追跡します。
scene-no-places = このファイルには粒子の位置がありません。
scene-this-run = このラン
scene-what-if = もしも：{ $action }
scene-cell-box = { $time } fm/cのセルを入れた箱
legend-spectators = 傍観者 { $count }
legend-spectators-about = まだ何にも当たっていない核子は灰色です。ほかの粒子はすべて火の玉です。小さな立方体は1辺5 fmの中心セルです。
nuclei = 原子核
nuclei-about = 2つの原子核とエネルギーを選びます
nuclei-projectile = 入射核
nuclei-target = 標的核
nuclei-momentum = ビーム運動量
nuclei-momentum-about = 静止した標的に対する、入射核の核子1個あたりの運動量です。画面は両者が同じ速さになる系で描いています。
nuclei-measured = 実験と同じ条件
nuclei-measured-about = 終状態のグラフに測定点を表示できる中心衝突です
nuclei-impact = 衝突径数（fm）
nuclei-impact-about = 衝突径数bは、2つの原子核の中心がどれだけずれているかを表します。0なら正面衝突です。
nuclei-least-impact = bの下限
nuclei-largest-impact = bの上限
legend-antiparticle = 反粒子
legend-annihilation = 対消滅、対生成
legend-multi-particle = 多重発生
legend-decay = 崩壊（広がる）、形成（縮む）
legend-collision = 衝突
legend-blocked = 禁止
legend-stride = 約{ $count }件に1件を表示
legend-species = 粒子種 { $species }
legend-count = 箱の中に{ $count }個あります。
legend-usage = クリックするたびに、非表示、これだけ表示、すべて表示と切り替わります。
followed = { $particle }を追跡中
followed-just-now = 直前：{ $reaction }
followed-facts = 質量{ $mass } MeV、運動量{ $momentum } MeV/c、経過時間{ $age } fm/c
followed-first-facts = 質量{ $mass } MeV、運動量{ $momentum } MeV/c、まだ反応なし
followed-mass-about = 短寿命の粒子の質量には幅があります。これは、この粒子自身の値です。
followed-let-go = 追跡終了
followed-next = 次の反応
followed-next-about = そこまで再生して止まります（N）
followed-see = 観察
followed-see-about = この反応のクローズアップ
followed-card = カード
close-up-back = 気体に戻る
close-up-again = 再生
close-up-time = クローズアップの時刻
close-up-time-before = { $time } fm/c前
close-up-time-after = { $time } fm/c後
close-up-about = 矢印は運動量です。ハドロンは、断面積の及ぶ範囲なら離れていても反応します。これらの粒子のほかの反応は省いています。
close-up-energy = エネルギー（MeV）
close-up-charge = 電荷
close-up-baryons = バリオン数
close-up-strangeness = ストレンジネス
close-up-before = 反応前
close-up-after = 反応後

## The reaction map

map = マップ
map-key = 矢印はfm/cあたりの反応数、点は正味の流れです。矢印のクリックで切り替えます。
map-about = 矢印は変化する粒子をたどり、添えた記号は出入りする相手の粒子を示します。太さは1つの箱での反応率の平方根、円の面積は粒子数を表します。弾性散乱は何も変えないので、矢印がありません。全ハドロン気体では、粒子の族を開くとその内部の反応が見られます。
map-fold = { $species }を閉じる
map-arrow = { $reaction }：fm/cあたり{ $rate }回
map-switch-off = クリックでオフにします。
map-switch-on = クリックでオンにします。
map-node = ノード { $species }
map-members = クリックで内訳を表示します。
map-card = クリックでカードを開きます。
map-off = オフ

## A hadron's card. Each of the five headings stands before its own words.

card-hadron = ハドロン
card-pair = 断面積を見る組
card-first = 1つ目の粒子
card-second = 2つ目の粒子
card-made-of = 構成
card-has = 量子数
card-mass = 質量
card-lives = 寿命
card-decays = 崩壊
card-mixture = クォークとその反クォークの対で、複数のフレーバーが混合しています。
card-quarks = { $flavour }クォーク{ $count }個
card-antiquarks = 反{ $flavour }クォーク{ $count }個
card-down = ダウン
card-up = アップ
card-strange = ストレンジ
card-charm = チャーム
card-bottom = ボトム
card-charge = 電荷 { $value }
card-baryon-number = バリオン数 { $value }
card-strangeness = ストレンジネス { $value }
card-spin = スピン { $value }
card-sharp-mass = { $mass } MeVで、陽子の{ $ratio }倍です。
card-broad-mass = 約{ $mass } MeVで、陽子の{ $ratio }倍です。幅は{ $width } MeVです。
card-stable = 吸収されるまで存在します。このモデルでは崩壊しません。
card-lifetime = 平均{ $time } fm/c（{ $seconds } × 10⁻²⁴ s）です。
card-only-decay = 常に{ $products }になります。
card-several-decays = { $products }になります。
card-other-decays = その他（{ $percent }%）

## The controls. Their column has room for about 36 characters.

welcome-lessons = レッスンで学ぶ：
welcome-lesson-about = 数分の解説付きレッスンです。「レッスン」メニューには、ほかにもあります。
reactions-main-on = 多重発生：オン
reactions-main-off = 多重発生：オフ
reactions-main-rate = { $rate }回/(fm/c)
reactions-main-rate-about = 1つの箱で多重発生が起こる頻度です。
reactions-reverse = その逆反応
reactions-rate-about = { $reaction }（1箱、fm/cあたり）
reactions = 反応
reactions-unit = 1箱、fm/cあたり
reactions-unit-about = 各反応が順方向（→）と逆方向（←）に起こる頻度です。平衡では両者が等しくなります。これが詳細つり合いです。
reactions-unfold = { $reaction }を展開
reactions-channel-about = このチャネルのみ
reactions-direction-about = クリックでこの方向だけを切り替えます。詳細つり合いは破れます。
reactions-broken = 詳細つり合いが破れています：{ $reason }。
factors = 頻度の増減
factors-changed = 頻度の増減（{ $count }件変更）
factors-about = 両方向の反応率に倍率を掛けます。気体が落ち着く速さは変わりますが、行き着く先は同じです。
factors-group = 分類
factors-channel = チャネル
factors-all-channels = 全チャネル
factors-slider = これらの反応の倍率
factors-reset = 初期化
factors-mixed = 混在
experiments = 実験
experiments-heat = 加熱
experiments-compress = 圧縮
experiments-pions = π中間子追加
experiments-cool = 冷却
experiments-expand = 膨張
experiments-proton = 高速陽子
experiments-heat-about = 運動エネルギーを25%増やします（H）
experiments-compress-about = 体積を20%減らします。された仕事で気体は熱くなります。
experiments-pions-about = 温度100 MeVのπ中間子を、10 fm³につき1個加えます
experiments-cool-about = 運動エネルギーを20%減らします（C）
experiments-expand-about = 体積を25%増やします。気体は仕事をして冷えます。
experiments-proton-about = 20 GeVの陽子を1個打ち込みます
experiments-twin = 点線：{ $time } fm/cで「{ $action }」とした分身です。
experiments-end-twin = 「もしも」を終了
experiments-what-if = もしも…
experiments-what-if-about = 条件を1つ変えてここでランを分岐させ、両方の曲線を表示します。
expansion-hubble = ハッブル
expansion-bjorken = ブヨルケン
expansion-stop = 膨張停止
expansion-hubble-about = 気体を解き放ちます。宇宙のように、これから箱のすべての辺が伸びます。
expansion-bjorken-about = 気体を解き放ちます。遠ざかる2つの原子核の間のように、これから箱の1辺が伸びます。
expansion-stop-about = 膨張を終えます。箱は現在の大きさを保ちます。
expansion-time = 辺の倍増時間
expansion-time-about = 伸びる辺は、この時間ごとに最初の長さの分だけ長くなります。時間が短いほど速い膨張です。
expansion-faster = 膨張を2倍の速さに
expansion-slower = 膨張を半分の速さに
statistics = フェルミ・ボース統計
statistics-about = バリオンは占有された状態に入れず、中間子はそのような状態を好みます。オフにすると、粒子はたがいの状態を気にしません。
statistics-counts = 禁止：fm/c あたり { $rate } 回（{ $percent }%）。反応の数は古典気体の { $ratio } 倍。
statistics-too-crowded = これほど密な気体は、実際にはもっと速く反応します。
statistics-counts-about = バリオンが占有された状態に入るしかない反応は、禁止されます。その一部を、箱の中にオレンジ色の十字で示します。
box = 箱
box-paper = 論文の設定…
box-paper-about = Sasaki（2001）が計算した体積と密度
box-own-table = 独自のハドロン表（{ $count }種）
box-full = 全ハドロン気体
box-full-about = 2 GeV未満の軽いハドロンとストレンジハドロンのすべてと、その反粒子を含みます。オフなら論文の18種です。
box-more = 詳細
box-restart = この値で最初から
box-restart-about = 新しいランを始めます。「取消」で今のランに戻れます。
box-volume = 体積
box-volume-about = 鉛の原子核は約1300 fm³です。
box-baryon-density = バリオン密度
box-baryon-density-about = 原子核では1 fm³にバリオン0.16個です。
box-energy-density = エネルギー密度
box-energy-density-about = 静止質量を含みます。原子核では0.15 GeV/fm³です。
box-seed = シード
box-seed-about = 乱数を決めます。シードが同じなら、必ず同じランになります。
box-boxes = 箱の数
box-boxes-about = 描く箱は1つで、曲線はすべての箱の平均です。箱を増やすと曲線は滑らかになり、ランは遅くなります。
box-breaking = 詳細つり合いを破る設定：
box-earlier-about = 論文の旧モデルです。π中間子の直接生成に逆反応がありません。
box-limit = 吸収の上限（mb）
box-limit-about = 共鳴を形成する断面積に上限を設けます。崩壊はそのままです。
box-nucleons = 核子から開始
box-nucleons-about = 高速の陽子と中性子が全エネルギーを担います。
box-thermal = 平衡状態から開始
box-thermal-about = 粒子を自由気体の分布から選びます。
box-pions = π中間子から開始
box-pions-about = π中間子が全エネルギーを担い、バリオンはありません。
box-sound = 音波を入れる
box-sound-about = 左右の半分が最大0.2 cで互いに向かって流れます。音には、平均自由行程よりずっと大きい箱が必要です。
box-shock = 衝撃波管にする
box-shock-about = 左半分の密度は右半分の4倍です。
box-quantum = 量子気体で始める
number-ambiguous = 「{ $text }」は2通りに読めます。{ $first }か{ $second }と書いてください。
number-not-whole = 「{ $text }」は整数にしてください。
number-out-of-range = 「{ $text }」は使えません。許容範囲は{ $low }から{ $high }までです。
number-none = 「{ $text }」は数値ではありません。0.25または0,25のように書いてください。
files-lay-over = ファイルを重ねる…
files-lay-over-about = 別の粒子ファイルを同じグラフに描いて、2つを比べます。
files-take-away = 重ね表示を解除
files-edges = 箱の辺の長さ
files-edges-guessed = 箱の辺の長さ（推定）
files-edges-about = 密度とフガシティは体積から求めます。
files-use-edges = この長さを使用
files-use-edges-about = この体積でファイルを測定し直します。
files-thermal = 終了時の熱平衡：{ $status }
files-temperature = このファイルの最終温度：{ $temperature } MeV

## The card of a lesson

lesson-predict = 予想：{ $text }
lesson-done = ✔ できました。見終わったら気体に戻ってください。
lesson-your-turn = 課題：{ $text }
lesson-waiting = どうなると思いますか？「開始」を押して確かめましょう。
lesson-choice-about = 予想を選んでください。正解は気体が教えてくれます。
lesson-task-about = このステップの課題を実行します。
lesson-differs = レッスンの想定は「{ $right }」ですが、この気体では異なります
lesson-right = 予想どおり：{ $right }
lesson-wrong = 「{ $choice }」ではなく「{ $right }」でした
lesson-outcome = 結果：{ $right }
lesson-predicted = あなたの予想：{ $choice }
lesson-close = 終了
lesson-go-on = 続行
lesson-skip = 省略
lesson-start = 開始
lesson-answer = 答え
lesson-next = 次へ
lesson-back = 前へ
lesson-close-about = レッスンを終了します。気体はそのまま残ります。
lesson-next-about = 先へ進みます（Page Down）。省略した課題は自動で実行されます。
lesson-back-about = 1つ前のステップを、その後の操作を取り消して再生し直します（Page Up）。
lesson-step = ステップ{ $step }/{ $steps }
lesson-the-answer = 答え
lesson-expected = 測定値はレッスンの想定どおりです
lesson-unexpected = 測定値はレッスンの想定と異なります
task-switch = { $action }に変更
task-follow = 1個を追跡
task-close-up = クローズアップ表示
task-slice = 輪切りを表示

## The plots

plot-chooser = グラフ：{ $plot }
plot-resonance = 共鳴：{ $species }
plot-curves = { $plot }の曲線
plot-menu = { $plot }のメニュー
plot-menu-about = このグラフの目盛り、表、保存
plot-enlarge = { $plot }を拡大
plot-shrink = { $plot }を縮小
plot-back = 戻る
plot-back-about = ウィンドウ全体の表示に戻ります（Esc）
plot-enlarge-about = ウィンドウ全体に拡大
plot-unzoom = 全体表示
plot-unzoom-about = 全体を表示し、再びランの進行を追います
plot-logarithmic = 対数目盛り
plot-divide = 自由気体との比
plot-as-table = 文章と表
plot-hear = 曲線を音で再生
plot-hear-about = 左から右へ再生します。値が大きいほど高い音になります。
plot-save-picture = 画像を保存（SVG）
plot-save-numbers = すべての数値を保存（CSV）
plot-gestures = ドラッグで移動、スクロールかピンチでズーム。
plot-empty = まだデータがありません
plot-more = 他{ $count }件
plot-more-about = { $curves }。グラフを拡大すると、凡例をすべて表示します。
plot-scan = 走査
plot-stop = 中止 { $done }/{ $all }
detector-stop = 停止
detector-more = 追加
detector-more-about = バックグラウンドで衝突をさらに計算し、誤差を小さくします
detector-events = 最後まで計算した衝突：{ $count }回。
detector-only-central = { $experiment }のデータはb = 0–{ $impact } fmのものです。
plot-open = 開く
plot-scan-paper-about = このランのモデルとハドロンで、論文の箱をバックグラウンドで計算します
plot-scan-series-about = μ_B = 0で130から170 MeVまで、全ハドロン気体をバックグラウンドで計算します
plot-all-reactions = 全反応がオンの自由気体
plot-all-reactions-about = 今オンの反応で行き着く気体ではなく、全反応がオンの気体と比べます。
plot-dashed-all = 破線：全反応がオンの場合
plot-dashed-open = 破線：オンの反応で行き着く先
plot-dashed-none = 自由気体なし：一方向の反応あり
plot-dashed-about = 気体は、反応で作れる粒子種からなり、反応が保存する量をすべて保った自由気体に落ち着きます。一方向だけの反応があると、そのような自由気体はありません。メニュー☰で、もう1つの基準「{ $choice }」を選べます。
plot-diffusion = この曲線からのD：{ $first }、速度からのD：{ $second }
plot-diffusion-not-yet = 未測定
plot-diffusion-none = なし（{ $reason }）
plot-diffusion-measuring = 測定中
plot-diffusion-about = 拡散係数を2通りに測ります。1つ目は、空間分布が平らになる速さから求めます。2つ目は、同じ気体がすでに混ざった別の箱での、バリオンの速度相関の積分で、破線はこの値によります。中間子に比べてバリオンが少なく、箱が自由行程より十分に長ければ、両者は一致します。
plot-dashed-adiabatic = 破線：エントロピーが一定の場合
plot-dashed-adiabatic-about = 最後に変更したときの箱と同じエントロピーをもつ自由気体です。反応が膨張に追いついている間、箱はこれに従います。
plot-sound = 音速{ $speed }（理想値{ $ideal }）、減衰率{ $damping }
plot-sound-not-yet = 音速は未測定です。はっきりした振動が必要です
plot-sound-about = 振幅に減衰する余弦関数をフィットします。箱の辺をその周期で割ったものが音速です。理想流体には粘性がなく、減衰もありません。
about-densities = 1 fm³あたりの粒子数です（すべての箱の平均と誤差の帯）。破線：オンの反応で行き着く自由気体。エネルギーと、それらの反応の保存量から決まります。
about-slopes = 各粒子種のスペクトルはexp(−K/T)で減少します。そのTを示します。すべて一致すれば、それが温度です。破線：自由気体。
about-over-free-gas = 各密度を、オンの反応で行き着く自由気体の密度で割った値です。平衡では、すべての曲線が1に集まります。
about-particles = 1イベントあたりの平均粒子数です。このファイルには体積がありません。
about-spectral-function = この共鳴がそれぞれの質量をとる確率です。寿命が短いほど、ピークは広くなります。
about-cross-section = 2つの粒子が互いにどれほど大きな標的になるかを、重心系のエネルギー√sに対して示します。10 mbは1 fm²です。今の気体でこの組が出会うエネルギーと、衝突するエネルギーの分布も重ねています。この2つは形だけに意味があります。
about-profile = 左から右への気体の分布です（すべての箱の平均）。境界は周期的なので、グラフの両端は隣り合っています。
about-unevenness = 左右の半分にまだ残る差です。バリオンは拡散するので、偏りは減る一方です。熱い半分は冷たい半分を押し、音波となって振動します。
about-flow = 左から右への気体の流速で、すべての箱の平均です。破線は粘性のない流体です。
about-wave-profile = 流れとともに動く人から見た、左から右への気体です。破線は粘性のない流体で、衝撃波管では2つの波が出会うと終わります。
about-sound = 定在波の中の最大の流速です。気体が揺れ戻るたびに符号が変わります。
about-kinetic = 粒子が衝突する頻度を、体積の増加率と比べます。衝突が追いつかなくなる所が運動学的フリーズアウトです。
about-chemical = すべての崩壊の後に残るものを反応が変える速さを、体積の増加率と比べます。反応が追いつかなくなる所が化学的フリーズアウトです。
about-final-yields = 箱の中の共鳴がすべて今崩壊したときに残る安定な粒子です。検出器が数えるのはこれです。
about-last-reactions = 現在の粒子が最後に衝突した、または崩壊で生まれた時刻です。気体がまだ反応している間は、つい先ほどになります。
about-anisotropy = z方向の圧力を横方向の圧力で割った比です。z方向だけに伸びる箱では下がり、衝突が1へ戻します。
about-entropy = 測定されたエネルギーと粒子数をもつ熱的な気体のエントロピーです。ゆっくりした膨張では保たれます。曲線は衝突が追いつかなくなる所で終わります。
about-occupations = この運動量の状態1つに入っている粒子の平均数です。核子では 1 を超えられません。破線：粒子数とエネルギーが同じ量子気体。点線：同じく古典気体。
about-rapidity = 1衝突あたり、単位ラピディティyあたりの粒子数です。yはビーム方向の速さの尺度で、標的はy = 0にあります。衝突しなかった核子は除いています。
about-transverse-slopes = 横質量スペクトルの逆勾配を、ラピディティに対して示します。
about-cell = 衝突の中央にある小さな立方体、中心セルの静止系での密度です。原子核は1 fm³あたり0.15 GeVと0.16個のバリオンをもちます。
about-cell-path = 中心セルと同じエネルギーと電荷をもつ自由気体の、相図上の位置です。経路が破線の間はセルが熱的とは言えず、本当にそこにあるわけではありません。
about-cell-temperature = 中心セルでの逆勾配の平均です。破線は、エネルギーと電荷が同じ自由気体の温度です。平衡では両者が一致します。
about-almond = ビームに沿って見た火の玉の中央部です。縦長なら離心率が正になります。運動量が左右に偏っていれば異方性が正になります。
about-spectators = 傍観者は、まだ何にも当たっていない核子です。ほかの粒子はすべて火の玉です。
about-final-rapidity = すべての衝突と崩壊の後に検出器が数える、単位ラピディティyあたりの粒子数です。ここではy = 0が2つの原子核の中間です。輪は測定値、破線は実験のフィットです。
about-final-momenta = y = 0付近での、ビームに垂直な運動量pTの最終スペクトルです。火の玉の膨張は重い粒子ほど強く押し出します。
about-final-masses = y = 0付近での横質量mT = √(m² + pT²)の最終スペクトルです。破線は実験のフィットです。
about-elliptic-flow = v2はcos 2φの平均です。φは衝突径数の向きから測った、終状態の粒子のビームまわりの角度です。アーモンドの短い向きに多く飛び出すと正になります。
about-directed-flow = v1はcos φの平均です。φは終状態の粒子のビームまわりの角度です。入射核が通った側に多く飛ぶと正になります。
about-final-counts = 1回の衝突がすべての崩壊の後に残す、種類ごとの粒子数です。傍観者は除きます。輪は測定値です。
about-spectra = 運動エネルギーごとの粒子数を、運動量空間の体積あたりで示します。熱平衡の気体では、傾きの等しい直線になります。破線：ボルツマン分布のフィット。灰色：最後に気体を乱す直前の、核子のフィット。量子気体では、フェルミ分布かボース分布のフィットになり、曲がります。
about-slope-gaps = 各逆勾配からπ中間子の逆勾配を引いた値です。熱平衡ではすべて0です。
about-fugacity = 各粒子種の密度を、測定した温度でのその自由気体の密度で割った値です。すべての反応がオンの化学平衡では1です。K、N、Λについては、粒子と反粒子の幾何平均です。
about-rates = 各分類の反応が順方向に起こる、単位体積・単位時間あたりの回数です。
about-balance = 励起、崩壊、多重発生の反応から、その逆反応を引いた値です。詳細つり合いが成り立てば0です。
about-masses = 短寿命の粒子の質量には広がりがあります。破線：スペクトル関数と熱的な重みの積。この重みは軽いほど大きくなります。
about-relaxation = 最後の操作以降の密度です。破線：それぞれに指数関数を1つフィットしたもの。その時定数τが、各粒子種の落ち着く速さを表します。
about-state = エネルギー密度に対する温度です。破線：バリオン密度が同じで、すべての反応がオンの自由気体。走査した点をクリックすると、その箱が開きます。
about-phase-diagram = バリオン化学ポテンシャルμ_Bに対する温度です。物質が反物質より多いほど、μ_Bは大きくなります。原子核衝突はこの曲線上でフリーズアウトします。好きな点をクリックすると、そこでの全ハドロン気体が開きます。
about-lattice = 圧力、エネルギー密度、エントロピー密度です。帯：格子QCDによるクォークとグルーオン（HotQCD、2014）。破線：ハドロンの自由気体。点：走査した箱と、μ_Bが0に近ければこの箱。
about-yields = すべての崩壊の後に検出器が数える各粒子の数を、π⁺ 1個あたりで示します。輪：フリーズアウト点がこの箱に最も近い実験。
about-kaon-ratio = π中間子あたりのK中間子の数を、原子核衝突のエネルギーに対して示します。破線：フリーズアウト曲線に沿った自由気体。この箱も、その曲線に近ければ表示します。
about-settling = ストレンジハドロンや反バリオンのない状態から始めた気体が、それらを作るのにかかる時間です。
about-transport = すべての粒子種を含めた、ずり粘性とエントロピー密度の比、およびバリオン数の拡散係数です。
about-what-if = 分身の密度から、このランの密度を引いた値です。

## A plot in words. Each $curve is a name such as "π" or "free gas".

trend-axes = 縦軸は{ $y }、横軸は{ $x }で、範囲は{ $from }から{ $to }までです。
trend-single = { $curve }は{ $place }で{ $value }です。
trend-flat = { $curve }は{ $value }付近でほぼ一定です。
trend-rises = { $curve }は{ $first }から{ $last }へ上がります。
trend-falls = { $curve }は{ $first }から{ $last }へ下がります。
trend-peak = { $curve }は{ $first }から上がって{ $place }で最大値{ $value }になり、{ $last }へ下がります。
trend-dip = { $curve }は{ $first }から下がって{ $place }で最小値{ $value }になり、{ $last }へ上がります。
trend-extremes = { $curve }は{ $highest }で最大の{ $first }、{ $lowest }で最小の{ $last }です。
trend-level = 最後は横ばいです。
trend-dashed = その破線の最後の値は{ $value }です。
table-curve = 曲線

## Messages and the help

notice-dismiss = 閉じる
notice-kept = 前回のランが残っています：{ $run }。
notice-kept-about = 「ファイル」メニューからも、このランやそれ以前のランを開けます。
notice-continue = 再開
notice-decline = 不要
help-gestures = 箱はドラッグで回転し、スクロールかピンチでズームします。クリックかタップで、粒子を追跡したり、発光した反応を見たりできます。グラフも同じようにドラッグやズームができ、ダブルクリックで全体表示に戻ります。ポインターを重ねるか長押しすると、説明が出ます。シナリオ、レッスン、保存したラン、粒子ファイルは、ウィンドウにドロップすると開きます。
help-close = 閉じる
help-licences = 第三者のライセンス

## The laboratory: notebooks, assignments and the class

lab-notebook = ノート
lab-notebook-about = 測定値を記録し、フィットして、レポートを保存します
lab-assignment = 課題
lab-class = クラス
lab-make = 課題を作る…
lab-pool = クラスのレポートを集計…
lab-close-about = ノートはこの端末に残ります。「ファイル」から再び開けます。
lab-task = 手順
lab-readings = 測定値
lab-plot = フィット
lab-hand-in = 提出
lab-live = 実行中のグラフ
lab-not-kept = この端末にはノートを保存できません。終了する前にレポートを保存してください。レポートはここで再び開けます。
lab-run = 箱を選ぶ…
lab-run-about = 課題の箱を、自分の値と自分のシードで始めます
lab-read = 測定
lab-read-about = 箱のすべての値を記録します。落ち着いた気体では時間平均をとります。
lab-wait = 落ち着いたら測定
lab-wait-about = 気体が落ち着くまで最高速度で進め、測定して停止します。
lab-stop-waiting = 待つのをやめる
lab-step-about = 次の整数の時刻まで進めて停止します。
lab-predict = 測定の前に予想しましょう
lab-gauges = 計器と列
lab-gauges-about = いま測定した場合の値です。表に出す値にチェックを入れてください。
lab-empty = 測定値はまだありません。
lab-reading = 測定{ $count }
lab-averaged = { $first }から { $second } fm/cまでの平均
lab-not-settled = 気体が落ち着いていなかったため、その瞬間の値です。
lab-go-back = この時点に戻る
lab-use-in-fit = フィットに使う
lab-note-below = この下にメモを追加
lab-delete = 削除
lab-delete-this = 削除：{ $name }
lab-undo = 削除を取り消す
lab-note = メモ
lab-picture = 画像
lab-caption = 画像の説明
lab-picture-gas = 箱の様子
lab-add-note = メモを追加
lab-add-picture = 画像を追加…
lab-add-formula = 式を追加
lab-formula = 式
lab-formula-name = 列の名前
lab-formula-about = ほかの列から計算する列です（例：1000 * P / (n * T)）。^、sqrt、exp、ln、log10、abs、pi、hbarcが使えます。
lab-y = 縦軸
lab-x = 横軸
lab-fit = フィット
lab-keep-plot = 画像としてノートに残す
lab-keep-plot-about = このグラフとフィットの結果を測定値の間に残します。あとでグラフを変えても、レポートに載ります。
lab-no-fit = なし
lab-line = 直線
lab-power = べき乗則
lab-exponential = 指数関数
lab-fitted-box = 対象の箱
lab-all-boxes = すべて
lab-only-settled = 落ち着いた気体だけをフィット
lab-only-settled-about = 白抜きの丸で描かれた測定値を除きます。
lab-student = 氏名
lab-title = タイトル
lab-save-report = レポートを保存
lab-save-table = 表を保存（CSV）
lab-hand-in-about = レポートは、どのブラウザーでも表示・印刷できる1つのファイルです。自動では送信されないので、このファイルを先生に渡してください。
lab-seed = あなたのシードは{ $count }です。
lab-use-seed = 自分のシードで最初から
lab-use-seed-about = シードが同じだと測定値も同じになり、クラスの集計では1回だけ数えられます。
lab-notebooks = この端末のノート…
lab-new = 新しく始める
lab-new-about = 次に使う人などのために、新しいシードで空のノートを開きます。このノートは残ります。
lab-new-blank = 課題のない新しいノート
lab-discard = このノートを破棄する
lab-discard-about = チェックを外さなければ、1週間後にこの端末から消えます。
lab-draft-about = 生徒には、いま動いている箱が、加えた操作とともに渡されます。
lab-ask = 予想を尋ねる
lab-question = 質問
lab-choices = 選択肢（1行に1つ）
lab-share-out = 分担する量
lab-no-range = なし
lab-from = 下限
lab-to = 上限
lab-count = 1人あたりの値の数
lab-columns = 測定する列
lab-lock-reactions = 反応
lab-lock-experiments = 実験
lab-lock-box = 箱の設定値
lab-free = 自由
lab-locked = ロック
lab-hidden = 非表示
lab-make-link = リンクを表示
lab-save-assignment = ファイルに保存
lab-class-about = 生徒のレポートを、まとめて、または1つずつこのウィンドウにドロップしてください。この端末の外には送られません。
lab-add-reports = レポートを追加…
lab-hide-names = 氏名を隠す
lab-save-class = ページとして保存
lab-clear = クリア
lab-clear-about = 集計を空にします。ファイルはそのまま残ります。
lab-checked = 再計算した測定値：{ $done } / { $all }
lab-checked-about = それぞれをリンクから計算し直します。一致しないものはグラフから除き、重複は1回だけ数えます。

## The tables, reports and messages of the laboratory

told-lab-time = 時刻
told-lab-volume = 体積
told-lab-energy-density = エネルギー密度
told-lab-baryon-density = 正味バリオン密度
told-lab-temperature = 温度
told-lab-pressure = 圧力
told-lab-density = 全粒子の密度
told-lab-entropy = エントロピー密度
told-lab-expansion-time = 膨張時間
told-lab-beam-momentum = ビーム運動量
told-lab-impact = 平均衝突径数
told-lab-spectators = 傍観者
told-lab-fireball = 火の玉の粒子数
told-lab-eccentricity = 離心率
told-lab-anisotropy = 運動量の異方性
told-lab-no-cell = この保存されたランには中心セルがありません。1 fm/c再生してから測定してください。
told-lab-family = { $name }の密度
told-lab-notebook = ノート
told-lab-class = クラス全体
told-lab-student = 生徒
told-lab-seed = シード
told-lab-prediction = 予想
told-lab-task = 手順
told-lab-reading = 測定
told-lab-readings = 測定値
told-lab-box = 箱
told-lab-plot = グラフ
told-lab-fit = フィット
told-lab-residuals = 残差
told-lab-in-equilibrium = 平衡
told-lab-unsettled = 非平衡状態
told-lab-against = { $text }と { $column }の関係
told-lab-no-points = 両方の値をもつ測定はまだありません
told-lab-check = 照合
told-lab-confirmed = 一致
told-lab-different = 不一致
told-lab-other-version = 別の版で作成
told-lab-too-long = 長すぎて照合不可
told-lab-waiting = 未照合
told-lab-repeated = 重複
told-lab-few-points = フィットには、3つの測定値と、2つ以上の異なるxの値が必要です。
told-lab-no-law = この関数は測定値に合いません。別の関数を試してください。
told-lab-scatter = 点に誤差がないため、aとbの誤差はばらつきから求めています。
told-lab-unusable = 誤差がない、または関数が値をもたないため除いた点：{ $count }
told-lab-no-formula = 式として読めません。1000 * P / (n * T)のように、数、列、+ − * / ^、かっこを使ってください。
told-lab-bad-name = 列には、ほかと重ならない名前を付けてください。先頭は文字で、続きは文字か数字です。
told-lab-no-column = 「{ $text }」という列はありません。大文字と小文字は区別されます。
told-lab-too-many = { $things }の数が{ $count }になります。上限は{ $most }です。
told-lab-entries = 項目
told-lab-formulas = 式
told-lab-characters = 文字
told-lab-choices = 選択肢
told-lab-brackets = かっこと符号
told-lab-reports = レポート
told-lab-unusable-file = { $file }は使えません：{ $cause }
told-lab-damaged = { $file }はhadronboxのレポートではないか、壊れています。もう一度受け取ってください。
told-lab-newer = { $file }は新しいhadronboxのノート（バージョン{ $version }）です。新しい版で開いてください。
told-lab-unread = 読めなかったファイル：{ $count }
told-lab-pooled = 集計中のレポート：{ $count }
told-lab-no-box = 測定には動いている箱が必要です。「シナリオ」から選んでください。
told-lab-no-pressure = この保存したランには圧力の記録がありません。2 fm/c進めてから測定してください。
told-lab-taken = 測定{ $count }を記録しました。
told-lab-taken-early = 測定{ $count }を記録しました。気体はまだ落ち着いていません。
told-lab-twice = この時点の測定値は、すでにノートにあります。
told-lab-stopped = 気体が落ち着く前にランが止まったため、測定しませんでした。
told-lab-never = 2000 fm/c待っても気体は落ち着きませんでした。理由は箱の上の判定に出ています。
told-lab-locked = この操作は課題によってロックされています。
told-lab-incomplete = 課題には、タイトル、手順、箱が必要です。
told-lab-no-question = 予想には、質問と2つ以上の選択肢が必要です。
told-lab-bad-range = 上限は下限より大きくし、1人に1つ以上の値を割り当ててください。
told-lab-fixed-value = この箱の初期状態では、その値は固定です。別の量を分担してください。

## The built-in labs

told-lab-hadron-gas = ハドロン気体
told-lab-gas-title = 実習：理想気体の法則とその限界
told-lab-gas-0 = 理想気体の法則はP = n Tです。nは体積あたりの粒子数で、Tはエネルギーの単位で測ります。どちらの箱もバリオン数は157です。
told-lab-gas-1 = 1. 「ビリヤードの球」を自分の値のそれぞれで始め、そのたびに「落ち着いたら測定」を押します。
told-lab-gas-2 = 2. PをTに対してプロットし、直線でフィットします。傾きをnBと比べましょう。Tの単位はMeV、Pの単位はGeV/fm³です。
told-lab-gas-3 = 3. 衝突で粒子が生まれる「ハドロン気体」でも同じことをします。この箱だけを、べき乗則でフィットしましょう。
told-lab-gas-4 = 4. 列ZはPをnB Tで割ったものです。Tに対してプロットしましょう。1から20%以上ずれるのは、どの温度からですか？
told-lab-gas-5 = 5. nBの代わりにnを使った式を追加します。破れているのは法則そのものか、別のものか、メモに書きましょう。
told-lab-gas-question = 核子の数と温度が同じ2つの箱があり、一方では粒子が生まれます。圧力が高いのはどちらでしょうか？
told-lab-gas-a = 粒子が生まれる箱
told-lab-gas-b = もう一方の箱
told-lab-gas-c = どちらも同じ
told-lab-state-title = 実習：状態方程式
told-lab-state-0 = 熱い物質はどれほど強く押すのでしょうか？Sasakiの論文の図13のように、圧力Pとエネルギー密度εの関係をクラスで測ります。値は一人ひとり違います。
told-lab-state-1 = 1. 箱を自分の値のそれぞれで始め、そのたびに「落ち着いたら測定」を押します。
told-lab-state-2 = 2. Pをεに対してプロットし、直線でフィットします。傾きは、加えたエネルギーのうち圧力として現れる割合です。光では1/3です。
told-lab-state-3 = 3. χ²と残差を見ましょう。直線は厳密でしょうか、近似でしょうか？
told-lab-state-4 = 4. 直線はε = −a/bでP = 0になります。これを、nBと核子の質量0.938 GeVの積と比べましょう。
told-lab-state-5 = 5. nをεに対してプロットし、エネルギーの行き先をメモに書きます。最後にレポートを提出しましょう。
told-lab-state-question = エネルギー密度を0.4 GeV/fm³から2倍にすると、圧力はどうなるでしょうか？
told-lab-state-a = 2倍より小さい
told-lab-state-b = ちょうど2倍
told-lab-state-c = 2倍より大きい
told-lab-life-title = 実習：共鳴の寿命
told-lab-slow = 遅いΔ
told-lab-fast = 速いΔ
told-lab-life-0 = Δの質量は一定でなく、幅Γをもちます。量子力学によれば、その平均寿命はħ/Γです。どの箱も200個のΔから始まり、新しいΔは生まれません。
told-lab-life-1 = 1. 「遅いΔ」を始めます。測定して「+1 fm/c」を押すことを、7 fm/cまで繰り返します。
told-lab-life-2 = 2. n_Deltaをtに対してプロットし、指数関数でフィットします。寿命は−1/bです。
told-lab-life-3 = 3. 「ハドロン」にあるΔのカードで幅を調べます。ħc = 197.3 MeV fmを使ってħ/Γを計算し、比べましょう。
told-lab-life-4 = 4. 「速いΔ」でも同じことをし、この箱だけをフィットします。なぜ寿命が長いのでしょうか？t = 0での列gammaと比べましょう。
told-lab-life-5 = 5. どの測定も同じ粒子を数えています。それがフィットの誤差にとって何を意味するか、メモに書きましょう。
told-lab-life-question = ある時間でΔの半分がなくなります。その2倍の時間の後には、どれだけ残るでしょうか？
told-lab-life-a = まったく残らない
told-lab-life-b = 4分の1
told-lab-life-c = 3分の1
told-lab-relics-title = 実験：生き残る反物質
told-lab-relics-0 = 物質と同じ量の反物質を含む熱い気体が膨張し、その辺は時間t_expで2倍になります。最後に残る反バリオンの数をクラスで測ります。値は人ごとに違います。
told-lab-relics-1 = 1. 箱を自分の値のそれぞれで始め、そのたびに「落ち着いたら測定」を押します。ここでは衝突が収まるまで待ちます。
told-lab-relics-2 = 2. 列leftは1つの箱の反バリオンの数で、最初は約30個です。最も遅い膨張では、どれだけの割合が生き残りますか？
told-lab-relics-3 = 3. leftをrateに対してプロットし、べき乗則でフィットします。
told-lab-relics-4 = 4. ほとんどすべてが対消滅するなら、leftはrateにほぼ比例するはずです。指数を1と比べましょう。速い膨張で1になれないのはなぜですか？
told-lab-relics-5 = 5. この温度のとき、宇宙の膨張率は約10⁻¹⁹ c/fmでした。反物質がどれだけ残るかをメモに書きましょう。
told-lab-relics-question = 箱が2倍の速さで膨張すると、生き残る反バリオンの数はどうなりますか？
told-lab-relics-a = 減る
told-lab-relics-b = 増えるが2倍にはならない
told-lab-relics-c = 2倍になる
told-lab-heat-title = 実験：フェルミ気体の熱容量
told-lab-heat-0 = 熱容量 C は、気体の温度を1度上げるのに必要な、粒子1個あたりのエネルギーです。2つの箱には同じ核子が、原子核と同じ密度で入っています。パウリの原理に従うのは片方だけです。
told-lab-heat-1 = 1. 両方の箱を自分の値のそれぞれで始め、そのたびに「落ち着いたら測定」を押します。列 K は核子1個の運動エネルギー（MeV）です。
told-lab-heat-2 = 2. 「古典気体」について K を T に対してプロットし、直線をフィットします。その傾きが C です。
told-lab-heat-3 = 3. 「フェルミ気体」について K を T2（T の2乗）に対してプロットし、直線をフィットします。T = 0 で K はどれだけ残りますか。
told-lab-heat-4 = 4. その直線の傾き b を使って、式 C = 2 b T を加えます。C を T に対してプロットします。古典的な値に達するのは、どの温度でしょうか。
told-lab-heat-5 = 5. 熱を受け取れるのは、海の表面から T 程度以内の核子だけです。そのため C が T に比例するのはなぜか、メモに書きましょう。
told-lab-heat-fermi = フェルミ気体
told-lab-heat-classical = 古典気体
told-lab-heat-question = 2つの気体に同じ少量の熱を与えます。温度がより大きく上がるのはどちらでしょうか。
told-lab-heat-a = フェルミ気体のほう
told-lab-heat-b = 古典気体のほう
key-play = 再生・停止
key-step = コマ送り
key-back = 10 fm/c戻る
key-next-reaction = 次の反応へ進む
key-restart = 最初から
key-faster = 加速
key-slower = 減速
key-main-switch = 多重発生のオン・オフ
key-what-if = 同じ操作を「もしも」で
key-heat = 加熱
key-cool = 冷却
key-follow = 別の粒子を追跡
key-describe = 気体の様子を説明
key-onward = 次のステップ、再生・停止
key-backward = 前のステップ、巻き戻し
key-next-plot = 次のグラフ
key-next-colouring = 次の色分け
key-trails = 軌跡
key-replicas = 周期境界の複製
key-slice = 箱の輪切り
key-stage = 気体、反応マップ、ハドロン
key-controls = すべての操作・簡易表示
key-projector = プロジェクターモード
key-full-screen = 全画面表示
key-picture = 画像を保存
key-clip = 録画の開始・終了
key-save = ランを保存
key-open = ファイルを開く
key-help = このヘルプ
keycap-space = スペース
keycap-enter = Enter
keycap-control = Ctrl
key-undo = 取消、再実行
key-paste = コピーしたリンクを開く
key-camera = 箱の回転とズーム
key-species = 粒子種の表示・非表示
key-tab = 操作項目を順に移動
key-enter = 選択中の項目を実行
key-escape = 選択解除、閉じる、追跡終了
key-blank = プロジェクターモード：画面消去
key-present = プロジェクターモード：全画面

## Joints between such phrases

told-joint-comma = { $first }、{ $rest }
told-joint-semicolon = { $first }。{ $rest }
told-joint-colon = { $first }：{ $rest }
told-and-more = 他{ $count }件
told-further-products = { $first } + 他{ $count }個

## The reasons of the verdict

told-status-measuring = 測定中
told-status-too-few = 判定不能
told-status-no = 不成立
told-status-steady = 定常のみ
told-status-yes = 成立
told-too-few-particles = 粒子が少なく判定不能
told-cell-pressures = ビーム方向の圧力は横方向の{ $ratio }倍
told-cell-pions = π中間子の密度は自由気体の{ $ratio }倍
told-too-few-reactions = 反応が少なく判定不能
told-slopes-agree-percent = { $count }種の逆勾配が一致。{ $first }と{ $second }の逆勾配の差は{ $percent }%
told-slopes-agree-values = { $count }種の逆勾配が一致。{ $first }と{ $second }の逆勾配は{ $one }と{ $other } MeV
told-slopes-percent = { $first }と{ $second }の逆勾配の差は{ $percent }%
told-slopes-values = { $first }と{ $second }の逆勾配は{ $one }と{ $other } MeV
told-straight = { $species }のスペクトルは{ $percent }%の範囲で直線
told-fits-quantum = { $species } のスペクトルは { $percent }% の精度で量子気体と一致
told-bends-up = { $species }のスペクトルが上向きに{ $percent }%湾曲
told-bends-down = { $species }のスペクトルが下向きに{ $percent }%湾曲
told-anisotropic = 非等方：運動量の向きの偏りが{ $percent }%
told-uneven-density = 非一様：密度のむらが{ $percent }%
told-uneven-temperature = 非一様：温度のむらが{ $percent }%
told-flows = 非一様：粒子の速さの{ $percent }%の流れあり
told-density-rose = { $species }の密度が直近で{ $percent }%増加
told-density-fell = { $species }の密度が直近で{ $percent }%減少
told-fugacity-moved = π中間子のフガシティが{ $first }から{ $second }に変化
told-steady-without-pions = 密度は定常で、π中間子を作る反応はすべてオフ
told-pion-fugacity-value = π中間子のフガシティ { $value }
told-fugacity-value = { $species }のフガシティ { $value }
told-fugacity-allowed = { $first }（今の反応での到達値は{ $value }）
told-no-pions = 平衡ならあるはずのπ中間子が0個
told-too-cold = 密度は定常で、π中間子ができるには冷たすぎる
told-unmixed = バリオンの分布がまだ非一様
told-expands = 箱が膨張しています
told-still-rings = 波がまだ消えていない
told-rates-differ = 順方向と逆方向の反応率の差は{ $percent }%
told-own-reverse = 弾性散乱はそれ自身が逆反応
told-more-forward = { $reaction }は順方向が逆方向より{ $percent }%高頻度
told-more-backward = { $reaction }は逆方向が順方向より{ $percent }%高頻度
told-times-forward = { $reaction }は順方向の頻度が逆方向の{ $ratio }倍
told-times-backward = { $reaction }は逆方向の頻度が順方向の{ $ratio }倍
told-only-forward = { $reaction }は順方向のみ
told-only-backward = { $reaction }は逆方向のみ
told-irreversible-share = 反応の{ $percent }%は逆反応なし
told-reverse-runs = { $reaction }はオフで、逆反応はオン
told-model-irreversible = { $name }は逆反応のない反応でπ中間子を生成
told-nothing-undoes = 多重発生を打ち消す反応なし
told-absorption-limited = 吸収には{ $value } mbの上限があり、崩壊は無制限
told-all-times = { $reason }（ファイルの全時間について）
told-no-reactions-in-list = 粒子リストには反応の情報なし
told-no-volume = 体積が不明

## Reactions, and what is done to the gas

told-production = 多重発生
told-production-short = 多重発生
told-absorption-short = 多重吸収
told-all-reactions = すべての反応
told-meson-meson = 中間子・中間子
told-meson-baryon = 中間子・バリオン
told-baryon-baryon = バリオン・バリオン
told-swap = { $pair }の荷電交換
told-into-two-mesons = { $pair } ↔ 中間子2個
told-forward-into-two-mesons = { $pair } → 中間子2個
told-from-two-mesons = 中間子2個 → { $pair }
told-forward = { $reaction }（順方向）
told-backward = { $reaction }（逆方向）
told-reversed = { $reaction }の逆反応
told-off = { $reaction } オフ
told-on = { $reaction } オン
told-scaled = { $reaction } × { $factor }
told-cool = 冷却 × { $factor }
told-heat = 加熱 × { $factor }
told-volume = 体積 × { $factor }
told-hubble = ハッブル膨張 { $factor } fm/c
told-bjorken = ブヨルケン膨張 { $factor } fm/c
told-expansion-stops = 膨張停止
told-quantum-statistics = 量子統計
told-classical-statistics = 古典統計
told-proton = +p（{ $energy } GeV）
told-what-if = もしも：{ $action }
told-switches = { $count }件の切り替え
told-ending-what-if = 「もしも」の終了
told-going-back = 前のステップへの移動
told-leaving = 「{ $title }」の終了
told-group-charge-exchange = 荷電交換
told-group-charge-exchange-about = π⁻p ↔ π⁰nのように、2つのハドロンが電荷を1単位やり取りします。
told-group-elastic = 弾性散乱
told-group-elastic-about = 2つの粒子が、種類を変えずに互いにはね返ります。
told-group-nn-nr-about = 2つの核子が衝突し、一方が共鳴Rに励起されます。逆に、共鳴がエネルギーを核子に返すこともあります。
told-group-nn-deltadelta-about = 2つの核子がともにΔになる反応と、その逆反応です。
told-group-multi-particle-about = 3 GeVを超えると、2つのハドロンから3個以上のπ中間子が飛び散ります。論文では、逆反応のない唯一の反応です。
told-group-strangeness = ストレンジネス
told-group-strangeness-about = πN → ΛKやφ → K⁺K⁻のように、ストレンジクォークとその反クォークが生まれたり、消えたりします。
told-group-annihilation = 対消滅
told-group-annihilation-about = バリオンと反バリオンが2個の中間子になります。逆に、2個の中間子がこの対を作ることもあります。
told-group-strangeness-exchange = sクォーク交換
told-group-strangeness-exchange-about = K⁻p → πΣのように、ストレンジクォークが中間子からバリオンへ移ったり、逆に戻ったりします。
told-group-inelastic = その他の非弾性
told-group-inelastic-about = πN → ρΔのように、2つのハドロンが共鳴を経ずに励起される反応と、その逆反応です。
told-group-r-npi-about = 共鳴が核子とπ中間子に崩壊します。逆に、この2つが共鳴を形成することもあります。
told-group-r-rpi-about = 重い共鳴がπ中間子を放出して軽い共鳴になります。逆に、軽い共鳴がπ中間子を吸収することもあります。
told-group-r-nmeson-about = 重い共鳴が、核子とρやσなどの重い中間子に崩壊します。逆に、この2つが共鳴を形成することもあります。
told-group-meson-pipi-about = ρやσなどの重い中間子が2個のπ中間子に崩壊する反応と、2個のπ中間子からの形成です。
told-group-other-decays = その他の崩壊
told-group-other-decays-about = 共鳴が論文にない形で崩壊します。逆に、2つの娘粒子が共鳴を形成することもあります。
told-group-multi-absorption-about = 多重発生の逆反応です。2つのハドロンが複数のπ中間子を一度に吸収します。論文には含まれていません。

## The species

told-family-n-about = 核子、つまり陽子と中性子です。
told-family-delta-about = 核子の最も軽い励起状態、Δ(1232)です。寿命は約2 fm/cです。
told-family-heavy-about = Δ(1232)より重い、核子の励起状態です。
told-family-pi-about = 最も軽いハドロン、π中間子です。中抜きのものは形成途中で、反応しにくいか、まったく反応しません。
told-family-sigma-about = σ中間子です。2個のπ中間子の、幅の広い共鳴です。
told-family-rho-about = ρ中間子です。2個のπ中間子の、スピン1の共鳴です。
told-family-kaons-about = ストレンジクォークかその反クォークを1個含む中間子です。
told-family-other-mesons = 他の中間子
told-family-other-mesons-about = ηやωなど、ストレンジネスをもたないその他の中間子です。
told-family-hyperons = ハイペロン
told-family-hyperons-about = ΛやΣなど、ストレンジクォークを含むバリオンです。
told-family-antibaryons = 反バリオン
told-family-antibaryons-about = 反陽子など、バリオンの反粒子です。対応する粒子の明暗を反転して描きます。
told-family-other = その他
told-family-other-about = レプトン、光子、原子核と、チャームクォークやボトムクォークを含むハドロンです。
told-own-family = このランのハドロン表にある、{ $name }とその仲間です。

## The plots: their titles, their axes and their curves

told-densities = 密度
told-particles = 粒子数
told-over-free-gas = 密度 ÷ 自由気体
told-over-free-gas-title = 自由気体に対する密度の比
told-slopes = 逆勾配
told-slope-gaps = π中間子との逆勾配の差
told-slope-gaps-title = 逆勾配の差
told-spectral-function = スペクトル関数
told-cross-section = 断面積
told-profile = 空間分布
told-unevenness = 偏り
told-flow = 流れ
told-sound-wave = 音波
told-density-profile = 密度分布
told-pressure-profile = 圧力分布
told-kinetic-freeze-out = 運動学的フリーズアウト
told-chemical-freeze-out = 化学的フリーズアウト
told-final-yields = 最終収量
told-last-reactions = 最後の反応
told-anisotropy = 縦の圧力 ÷ 横の圧力
told-entropy = エントロピー
told-occupations = 占有数
told-per-state = 1状態あたりの粒子数
told-fermi = フェルミ
told-bose = ボース
told-boltzmann = ボルツマン
told-rapidity = ラピディティ
told-transverse-slopes = 横方向の逆勾配
told-cell = 中心セル
told-cell-path = セルの経路
told-cell-temperature = セルの温度
told-almond = アーモンドとフロー
told-spectators-and-fireball = 傍観者と火の玉
told-final-rapidity = 終状態のdN/dy
told-final-momenta = 終状態のpT
told-final-masses = 終状態のmT
told-final-counts = 終状態の粒子数
told-elliptic-flow = 楕円フロー
told-directed-flow = 指向フロー
told-per-collision = 1衝突あたり
told-in-all-directions = 4πでのN
told-energy-curve = エネルギー（GeV）
told-particles-curve = 粒子
told-net-baryons-curve = 正味のバリオン
told-inverse-slope-curve = 逆勾配
told-eccentricity-curve = 離心率
told-anisotropy-curve = 異方性
told-round = 円形
told-spectators = 傍観者
told-fireball = 火の玉
told-not-thermal = 熱的でない
told-charged = 荷電粒子
told-cell-not-reached = 原子核はセルに達していません
told-cell-too-few = セルの粒子が少なすぎます
told-needs-collisions = もっと多くの衝突が必要です
told-spectra = エネルギー分布
told-fugacity = フガシティ
told-fugacities = フガシティ
told-pion-fugacity = π中間子フガシティ
told-rates = 反応率
told-net-production = 生成 − 吸収
told-net-production-title = 生成と吸収の差
told-masses = 共鳴の質量
told-relaxation = 緩和時間
told-relaxation-title = 緩和
told-state = 状態方程式
told-phase-diagram = 相図
told-lattice = 格子QCDとの比較
told-yields = 収量
told-kaon-ratio = フリーズアウト曲線上のK⁺/π⁺
told-settling = 平衡までの時間
told-transport = 粘性と拡散
told-difference = もしも：差
told-difference-title = 「もしも」との差
told-per-box = 1箱あたり
told-per-unit = { $unit }あたり
told-things-per-volume = fm³あたりの{ $species }
told-rate-axis = 反応率（fm⁻⁴）
told-particle-rate-axis = 率（c/fm）
told-percent-per-time = % / (fm/c)
told-mass-axis = 質量（GeV）
told-over-pions = π⁺との比
told-over-powers = T⁴かT³との比
told-free-gas = 自由気体
told-equilibrium = 平衡
told-fit = 近似
told-what-if-curve = もしも
told-lattice-curve = 格子QCD
told-box-curve = 箱
told-in-file = { $curve }（{ $file }）
told-at-time = { $curve }（{ $time } fm/c）
told-relaxation-time = { $curve } { $time } fm/c
told-no-relaxation-time = { $curve } τは不明確
told-thermal-curve = 熱的分布
told-target = 標的
told-beam = ビーム
told-now = 現在
told-at-start = 開始時
told-pairs-meet = 出会う組
told-pairs-collide = 衝突する組
told-freeze-out = フリーズアウト
told-experiments = 実験
told-this-box = この箱
told-its-path = その経路
told-adiabatic = 断熱
told-whole-gas = 気体全体
told-expansion = 膨張
told-median = 中央値
told-ideal-fluid = 理想流体
told-amplitude = 振幅
told-no-entropy = 衝突が追いついている間だけ測定されます
told-quarks-and-gluons = クォークとグルーオン
told-hadrons = ハドロン
told-baryons = バリオン
told-left-minus-right = 左 − 右
told-even = 均一
told-expected = 予測
told-strange-hadrons = ストレンジハドロン
told-baryon-diffusion = バリオン数のD
told-press-scan = 「走査」を押すと測定します

## What a lesson measures

told-thermal-equilibrium = 熱平衡
told-chemical-equilibrium = 化学平衡
told-detailed-balance = 詳細つり合い
told-temperature = 温度（MeV）
told-free-temperature = 自由気体の温度（MeV）
told-mean-fugacity = π中間子の平均フガシティ
told-species-fugacity = { $species }のフガシティ
told-per-100-pions = π⁺ 100個あたりの{ $species }
told-unevenness-left = 残っている偏り（%）
told-diffusion-constant = 拡散係数（fm）
told-chemical-temperature = 化学的フリーズアウト（MeV）
told-kinetic-temperature = 運動学的フリーズアウト（MeV）
told-work = 仕事に使われたエネルギー（%）
told-sound-speed = 音速 ÷ 光速
told-survivors = 残った反バリオン（%）
told-twin-survivors = 分身に残った反バリオン（%）
told-pressure-claim = 圧力（MeV/fm³）
told-slow-state = 遅い状態1つの粒子数
told-blocked-share = 禁止された反応（%）
told-over-classical = 古典気体に対する反応数の比
told-multi-particle-share = 多重発生の割合（%）
told-twin-temperature = 「もしも」での温度変化（MeV）
told-fireball-claim = 火の玉の粒子数
told-cell-energy-claim = セルのエネルギー密度（GeV/fm³）
told-cell-temperature-claim = セルの温度（MeV）
told-cell-pressure-claim = ビーム方向と横方向の圧力の比
told-eccentricity-claim = 離心率（%）
told-anisotropy-claim = 運動量の異方性（%）
told-twin-anisotropy-claim = 分身の異方性（%）
told-pions = π中間子
told-nucleons = 核子
told-not-measured = 未測定

## Messages

told-saved = { $file }を保存しました
told-downloaded = { $file }をブラウザーのダウンロードに送りました。
notice-framed = 届かない場合は、「ファイル」から「専用のタブで開く」を選んでください。
told-no-tab = 埋め込み先のページが新しいタブを許可していません。このリンクを新しいタブにコピーしてください。
told-copied = リンクをコピーしました。開くと、この時刻のこの気体が表示されます。
told-copied-on-desktop = リンクをコピーしました。hadronboxのウィンドウに貼り付けるか、先頭の単語をページのアドレスに置き換えてください。
told-copied-text = リンクをコピーしました。
told-clipboard-closed = クリップボードにリンクを入れられませんでした。この欄からコピーしてください。
told-busy = シミュレーションはまだ処理中です。少し待ってからお試しください。
told-close-lesson = このグラフから別の箱を開くには、先にレッスンを終了してください。
told-no-such-reaction = その反応は当分の間起こりません。
told-outgrown = 箱の辺が{ $size } fmに達したため、これ以上は大きくなれません。
told-edge-outside = 箱の辺が2 fmより短く、または{ $size } fmより長くなってしまいます。
told-left-half = 衝撃波管の左半分：{ $cause }
told-right-half = 衝撃波管の右半分：{ $cause }
told-quantum-needs-box = 量子統計には一様な箱が必要ですが、原子核は開いた空間で衝突します。古典統計を使ってください。
told-quantum-needs-uniform = 量子統計には一様な箱が必要ですが、この初期状態は場所によって違います。古典統計か、別の初期状態を使ってください。
told-quantum-needs-isotropy = 量子統計にはどの方向でも同じ気体が必要ですが、ビョルケン膨張ではそうなりません。古典統計か、ハッブル膨張を使ってください。
told-below-fermi-start = 1つの状態には1個しか入れないので、このフェルミ粒子は絶対零度でも { $energy } GeV/fm³ をもちます。エネルギーか体積を増やしてください。
told-below-fermi = 粒子1個あたり { $left } MeV になってしまいますが、このフェルミの海は絶対零度でも { $least } MeV をもちます。
told-nothing-left = そのランは残っていません。
told-open-again = そのファイルをもう一度開いてください。
told-not-all-restored = ランは開きましたが、付属する内容の一部は開けませんでした。{ $cause }
told-missing-step = 指定されたステップがレッスンにありません。
told-failed = シミュレーションでエラーが起きたため、ランを計算し直しています。再び起きる場合は、直前の変更を取り消すか、ランをシナリオとして保存して報告してください。
told-failed-and-back = シミュレーションでエラーが起きました（{ $cause }）。ランは復元しました。
told-failed-and-kept = シミュレーションでエラーが起きました（{ $cause }）。ランは「ファイル」の「以前のランを再開」にあります。
told-worker-failed = このページのワーカーでエラーが起きました（{ $cause }）。ページを再読み込みしてください。
told-no-storage = このブラウザーには、ランを残しておく領域がありません。ページを離れる前に保存してください。
told-not-kept = このランは次回の起動時には残りません：{ $cause }
told-no-full-screen = ブラウザーが全画面表示を拒否しました。
told-left-out-of-scan = { $title }は走査から除外しました：{ $cause }
told-scan-stopped = 走査が止まりました：{ $cause }
told-no-temperature = 温度が定まりません。
told-no-diffusion = バリオンの反応がまれすぎて、拡散になりません
told-not-encoded = 画像または動画をエンコードできませんでした。
told-kept-run = { $title }（{ $time } fm/c、{ $age }に中断）
told-unmarked-run = { $age }に中断したラン
told-moment-ago = 少し前
told-minutes-ago = { $count }分前
told-hours-ago = { $count }時間前
told-days-ago = { $count }日前
told-untitled = 無題のラン
told-link-too-large = このランは大きすぎてリンクにできません。保存してファイルを送ってください。
told-link-holds-too-much = このリンクの内容は上限を超えています。ファイルで送ってもらってください。
told-link-cut = このリンクは途中で切れているか、壊れています。#の後の最後の文字まですべてコピーするか、送り直してもらってください。
told-unknown-language = 言語「{ $text }」の翻訳はありません。「表示」に言語の一覧があり、自作のファイルも使えます。
told-catalogue-whole = 表示言語を{ $name }にしました。
told-catalogue-partial = 表示言語を{ $name }にしました。{ $count }件の文言は訳がないため、英語のままです。
told-catalogue-syntax = { $file }の{ $line }行目：文言として読めません。key = textの形で書き、続きの行は字下げし、波かっこはすべて閉じてください。
told-catalogue-too-large = { $file }は翻訳ファイルとしては大きすぎます。上限は{ $size } kBで、かっこの入れ子は{ $depth }段までです。
told-catalogue-unnamed = { $file }に言語の指定がありません。language-code = ptやlanguage-name = Portuguêsのような行が必要です。
told-catalogue-not-kept = 翻訳ファイルを残しておく領域がありません。次回の起動時にもう一度ドロップしてください。
told-cannot-read = { $file }を読み込めません：{ $cause }
told-cannot-write = { $file }に書き込めません：{ $cause }。フォルダーが書き込み可能で、ディスクに空きがあることを確認してください。
told-not-a-file = { $file }を読み込めません。フォルダーではなくファイルを選んでください。
told-not-given = ページに渡されていません。両方のファイルを一緒に選ぶか、ドロップしてください。
told-wrong-kind = { $file }は{ $kind }。開けるのは、シナリオとレッスン（.toml）、保存したラン（.hadronbox）、粒子ファイルです。
told-is-picture = 画像です
told-is-table = 数値の表です
told-is-document = 文書です
told-is-unknown = hadronboxが扱えない種類のファイルです
told-is-blank = 設定を含んでいません
told-is-hadron-table = { $file }はハドロン表です。hadrons = "{ $text }"の行でこの表を指定したシナリオを開いてください。
told-damaged = { $file }は壊れています：{ $cause }。別のコピーを使ってください。
told-checksum = チェックサムが一致しません
told-cut-off = { $file }は、全{ $whole }バイトのうち{ $length }バイトで切れています。コピーし直してください。
told-not-a-run = { $file }はhadronboxで保存したランではないか、先頭が壊れています
told-bad-first-line = { $file }は1行目が切れているか、壊れています。別のコピーを使ってください。
told-newer = { $file }は新しいhadronboxの形式（バージョン{ $version }）です。この版で読めるのはバージョン{ $newest }までです。hadronboxを更新してください。
told-only-playback = ファイルを再生中です。計算するにはシナリオを選んでください。
told-only-over-file = ファイルは、別の粒子ファイルにだけ重ねられます。先に粒子ファイルを開いてください。
told-guessed-volume = { $file }（{ $volume } fm³、推定）
told-other-physics = このランは別の物理モデルで作られました。{ $time } fm/cまでの曲線は保存時のままで、その先は現在の物理モデルで進みます。「最初から」で計算し直せます。
told-other-future = このランは別の物理モデルで作られました。曲線は保存時のままです。続行すると、{ $time } fm/c以降は現在の物理モデルの結果に置き換わります。「最初から」で計算し直せます。
told-no-going-back = このランは{ $time } fm/cより前には戻れません。別の物理モデルで作られたため、現在のモデルでは違う過去になります。「最初から」で計算し直せます。
told-other-past = このランは{ $time } fm/cで保存時の曲線を再現しなくなったため、別の物理モデルで作られたものです。保存時の{ $saved } fm/cに戻しました。
told-stranded = このランは別の物理モデルで作られたため、保存時のまま表示します。巻き戻しも続行もできません：{ $cause }。
told-cell-fills-no-box = 中心セルの中身が少なく、箱を満たせません。原子核が重なっている時刻に移動してください。
told-needs-nuclei = これには原子核の衝突が必要です。
told-stopped = ランは{ $time } fm/cで止まりました：{ $cause }
told-left-out = { $cause } その間に気体に加えた操作は反映されていません。
told-rewind-first = 巻き戻してから保存してください。{ $cause }

## Values that are refused

told-out-of-range = { $quantity }が{ $value }です。許容範囲は{ $low }から{ $high }までです
told-after-action = `{ $action }`の後の{ $quantity }
told-in-box = 箱{ $number }、時刻{ $time } fm/c：{ $cause }
told-the-volume = 体積
told-the-baryon-density = バリオン密度
told-the-energy-density = エネルギー密度
told-the-energy = 箱のエネルギー
told-the-temperature = 温度
told-needs-box = `{ $action }`には箱が必要です。開いた空間では、反応の切り替えだけができます
told-below-rest-energy = エネルギー密度{ $value } GeV/fm³は、粒子の静止エネルギーを下回ります。{ $volume } fm³に粒子{ $count }個の場合、許容範囲は{ $low }から{ $high } GeV/fm³までです
told-above-most-energy = エネルギー密度{ $value } GeV/fm³では、1粒子あたり{ $most } GeVを超えます。{ $volume } fm³に粒子{ $count }個の場合、許容範囲は{ $low }から{ $high } GeV/fm³までです
told-too-few-nucleons = n_B Vを丸めると核子は{ $count }個ですが、箱には{ $fewest }個必要です。{ $volume } fm³での許容範囲はn_B = { $low }から{ $high } fm⁻³までです。中間子だけにするには、n_B = 0とstart = "thermal"を指定してください。
told-too-much-energy = 箱のエネルギーは{ $energy } GeVですが、上限は{ $most } GeVです。体積を小さくしてください。
told-too-much-for-page = この箱のエネルギーは{ $energy } GeVですが、このページでの上限は{ $most }です。体積を小さくするか、デスクトップ版を使ってください。
told-too-many-boxes = この大きさの箱は{ $most }個までで、{ $count }個は扱えません。数を減らすか、`hadronbox run`を使ってください。
told-too-many-particles = すべての箱の合計で粒子が約{ $count }個になりますが、ウィンドウで扱えるのは{ $most }個までです。体積を小さくするか、箱を減らしてください。

## The titles of runs

told-own-box = 自分で設定した箱
told-paper-box = 論文の箱の1つ
told-paper-point = 論文の点（{ $energy } GeV/fm³、{ $density } fm⁻³）
told-thermal-point = 全ハドロン気体（T = { $temperature } MeV、μ_B = { $potential } MeV）
told-scenario-absorption-limit = 吸収に上限：詳細つり合いなし
told-scenario-alice = ALICE：Pb + Pb、2760 GeV
told-scenario-baryons-left = 片側に集めたバリオン
told-scenario-bjorken = ビーム方向に伸びる箱
told-scenario-fireball = 飛び散る火の玉
told-scenario-shock-tube = 衝撃波管
told-scenario-sound-wave = 音の波
told-scenario-fermi-sea = 冷たいフェルミの海
told-scenario-bose-pions = π中間子のボース気体
told-scenario-default = 核子からハドロン気体へ
told-scenario-elastic = ビリヤードの球
told-scenario-from-pions = π中間子だけから全ハドロン気体へ
told-scenario-full = 核子だけから全ハドロン気体へ
told-scenario-hot-and-cold = 熱い半分と冷たい半分
told-scenario-large = 10万個の粒子
told-scenario-multi-particle-off = 150 fm/cで多重発生をオフ
told-scenario-na49-17 = NA49：Pb + Pb、17.3 GeV
told-scenario-na49-9 = NA49：Pb + Pb、8.8 GeV
told-scenario-paper-cool = 論文の低温アンサンブル
told-scenario-paper-hot = 論文の高温アンサンブル
told-scenario-paper-warm = 論文の中温アンサンブル
told-scenario-pion-surplus = 過剰なπ中間子
told-scenario-si-al = Si + Al中心衝突、核子あたり14.6 GeV/c
told-scenario-pb-pb = 2つの鉛原子核の正面衝突
told-scenario-almond = 2つの鉛原子核のずれた衝突
told-own-collision = { $nuclei }、核子あたり{ $momentum } GeV/c
told-cell-box = { $time } fm/cの中心セル
told-scenario-star-39 = STAR：Au + Au、39 GeV
told-scenario-star-8 = STAR：Au + Au、7.7 GeV
told-scenario-thermal = 平衡状態から開始
told-scenario-urasima-a = URASiMA-A：詳細つり合いなし

## The lesson "From nucleons to a hadron gas"

told-lesson-hadron-gas-question = 閉じた箱に高速の陽子と中性子が157個あります。時間がたつと中身はどうなるでしょうか？
told-lesson-hadron-gas-1 = 箱を見てください。大きな星形は、π中間子をまき散らす衝突です。π中間子は、形成が終わるまで中抜きで描かれます。
told-lesson-hadron-gas-2 = 密度を見てください。核子（N）はπ中間子を吸収して共鳴（Δ、N*）になり、π中間子の対は合体してρやσになります。
told-lesson-hadron-gas-3 = 反応は止まらないのに、曲線は平らになります。行き着く先の破線は、反応をまったく使わずに計算したものです。
told-lesson-hadron-gas-answer = 運動が質量に変わりました。今や粒子の多くは中間子で、バリオンの多くは励起されています。エネルギー、電荷、バリオン数は変わっておらず、これらだけで最終的な組成、つまり破線が決まります。

## The lesson "What temperature is"

told-lesson-temperature = 温度とは何か
told-lesson-temperature-question = この核子は互いにはね返るだけです。いつ温度をもつのでしょうか？温度は何で決まるのでしょうか？
told-lesson-temperature-1 = スペクトルを見てください。初めは上限までのどの運動量も同じ確率なので、平らな部分の先が崖になります。直線には合いません。
told-lesson-temperature-2 = 衝突がエネルギーをランダムに分配し、スペクトルは直線になります。Tだけ進むごとに1/eに減ります。
told-lesson-temperature-3 = ここで運動エネルギーを1.5倍にします。直線は、前の灰色の線より緩やかになります。これが温度が高いということです。
told-lesson-temperature-4 = 低温のπ中間子を入れます。逆勾配のグラフでは、両者が一致するまでπ中間子は温まり、核子は冷えます。
told-lesson-temperature-answer = 温度とは、エネルギースペクトルexp(−K/T)の傾き具合です。衝突でスペクトルが直線になって初めて定まります。混合気体では、軽い粒子と重い粒子で速さは違っても、この傾きは共通です。

## The lesson "Resonances"

told-lesson-resonances = 共鳴
told-lesson-resonances-question = Δの寿命は約2 fm/c（6 × 10⁻²⁴ s）です。なぜ気体はいつもΔでいっぱいなのでしょうか？
told-lesson-resonances-1 = これはΔ⁺⁺のカードです。質量は1つに決まらず、ħを寿命で割った幅のピークになります。π⁺と陽子は、ちょうどそのエネルギーで最もよく衝突します。
told-lesson-resonances-2-task = 核子とπ中間子から共鳴ができる様子を見ましょう。
told-lesson-resonances-2 = 2つの粒子が1つになりましたが、エネルギーも電荷もバリオン数も失われていません。2つの運動は質量の一部になりました。
told-lesson-resonances-3-predict = この気体では、どちらが多く起こるでしょうか？
told-lesson-resonances-3-choice-1 = Δの崩壊
told-lesson-resonances-3-choice-2 = Δの生成
told-lesson-resonances-3-choice-3 = どちらも同じ頻度
told-lesson-resonances-3 = 矢印はそれぞれ反応を表し、太いほど頻繁に起こります。ΔとNの間でπ中間子をやり取りする2本を比べてください。
told-lesson-resonances-4-predict = 気体を加熱すると、普通の核子Nの数はどうなるでしょうか？
told-lesson-resonances-4-choice-1 = 増加
told-lesson-resonances-4-choice-2 = 変化なし
told-lesson-resonances-4-choice-3 = 減少
told-lesson-resonances-4-task = 気体を加熱してみましょう。
told-lesson-resonances-4 = バリオンの数は一定なので、共鳴が1個増えると普通の核子が1個減ります。加熱前は1 fm³あたり0.093個でした。
told-lesson-resonances-answer = π中間子と核子がほぼちょうどよいエネルギーで出会うたびに作られ、その速さが崩壊と同じだからです。これほど短命だと質量には幅が生じます。また、熱い気体ほど多くのバリオンを励起するエネルギーがあります。

## The lesson "Mixing"

told-lesson-mixing = 混合
told-lesson-mixing-question = 初め、バリオンはすべて箱の左半分にあります。右へ押す力はありません。それでも広がるでしょうか？
told-lesson-mixing-1-task = 箱は混み合っています。薄い輪切りで見てみましょう。
told-lesson-mixing-1 = 大きな記号がバリオンです。空間分布のグラフはその数を左から右へ示しており、段差がぼやけ始めています。
told-lesson-mixing-2-predict = バリオンは光速の約半分で飛ぶので、24 fm/cあれば箱の半分を横切れます。そのころには左右は混ざっているでしょうか？
told-lesson-mixing-2-choice-1 = 完全に混合
told-lesson-mixing-2-choice-2 = 半分ほど混合
told-lesson-mixing-2-choice-3 = ほぼそのまま
told-lesson-mixing-2 = バリオンは何度も反応し、進んでいた向きを忘れます。1個をクリックして、ふらつく様子を見てください。
told-lesson-mixing-3-predict = いったん混ざったバリオンが、また片側に集まることはあるでしょうか？
told-lesson-mixing-3-choice-1 = はい、揺り戻します
told-lesson-mixing-3 = 偏りはexp(−D k² t)に従って消えます（k = 2π/L）。境界は周期的なので、バリオンは左半分から左向きにも出ていきます。
told-lesson-mixing-answer = 偶然だけで広がります。混み合った側へ迷い込む数より、そこから出ていく数のほうが多いからです。これが拡散です。拡散係数Dは、すでに混ざった気体で1個のバリオンが速度を覚えている時間からも求まります。

## The lesson "Thermal before chemical equilibrium"

told-lesson-thermal-first = 化学平衡より先に熱平衡
told-lesson-thermal-first-question = この箱は、π中間子が多すぎる状態から始まります。先に落ち着くのは、粒子のエネルギーと数のどちらでしょうか？
told-lesson-thermal-first-1 = 逆勾配を見てください。ほぼ最初から、破線よりかなり下で一致しています。
told-lesson-thermal-first-2 = フガシティは、π中間子の数を平衡での数と比べた量です。値はゆっくり下がり、消えたπ中間子の質量が気体を温めます。
told-lesson-thermal-first-3 = 数百fm/cたってようやく、フガシティは1に、温度は破線に達します。
told-lesson-thermal-first-answer = エネルギーです。どの衝突もエネルギーを分配しますが、π中間子を本当に減らす反応は数種類だけです。そのため、組成が整うよりずっと前に温度が1つに定まります。原子核衝突の火の玉でも同じです。

## The lesson "Detailed balance"

told-lesson-detailed-balance = 詳細つり合い
told-lesson-detailed-balance-question = 平衡では曲線は平らです。すべてが止まったのでしょうか？もし、ある反応が一方向にしか進まなかったら？
told-lesson-detailed-balance-1 = この気体は平衡状態から始まります。矢印は反応を、太さは反応率を表します。それぞれを、隣にある逆反応の矢印と比べてください。
told-lesson-detailed-balance-2 = 今、共鳴はπ中間子を放出しますが（R → R′π）、吸収はしません。π中間子がたまり、動く点はバリオンが循環していることを示します。
told-lesson-detailed-balance-3 = 欠けていた方向をオンに戻すと、気体は破線に戻ります。
told-lesson-detailed-balance-answer = 何も止まっていません。どの反応も、逆反応とちょうど同じ頻度で起こっています。一方向が欠けても曲線は平らになりますが、その値はずれていて、粒子は循環し続けます。これが定常状態です。

## The lesson "Does multi-particle production matter?"

told-lesson-multi-particle = 多重発生は重要か？
told-lesson-multi-particle-question = 逆反応のない反応が1つあります：NN → NN + 多数のπ中間子。これは平衡を壊すでしょうか？
told-lesson-multi-particle-1 = これは論文と同じ200個の小さな箱です。反応率のグラフでは、初めは多重発生が最も盛んです。
told-lesson-multi-particle-2 = 核子が遅くなるにつれて、その反応率は1000分の1に下がり、最もまれな反応の1つになります。
told-lesson-multi-particle-3 = ここで、ランの分身では多重発生をオフにします。グラフは分身の密度からこのランの密度を引いた値で、誤差の帯の範囲で0です。
told-lesson-multi-particle-4 = 最後に逆反応をオンにします。2つの核子が3個以上のπ中間子を一度に吸収する反応です。これも同じくらいまれなので、曲線は多重発生の曲線とほぼ重なります。
told-lesson-multi-particle-answer = ほとんど影響しません。多重発生には、1回の衝突で3 GeVを超えるエネルギーが必要です。これは初めのうちは多いものの、落ち着いた気体ではまれで、わずかに増えたπ中間子は可逆な反応が取り除きます。多重発生があってもなくても、温度は1%以内で同じです。逆反応をオンにすれば、一方向だけの反応はなくなります。

## The lesson "The false limiting temperature"

told-lesson-limiting-temperature = 見かけの限界温度
told-lesson-limiting-temperature-question = 初期のシミュレーションでは、ハドロン気体の温度に上限が現れました。原因は自然でしょうか、モデルでしょうか？
told-lesson-limiting-temperature-1 = これは論文の旧モデル、URASiMA-Aです。逆勾配は平らになりますが、破線よりずっと下です。状態方程式のグラフの「走査」で、ほかのエネルギーも試せます。
told-lesson-limiting-temperature-2 = 運動エネルギーを2倍にします。破線は跳ね上がりますが、測定した温度はすぐ元に戻ります。
told-lesson-limiting-temperature-3 = ここで、欠けていた逆反応をオンにします。縮んでいく赤い星形で、余分なπ中間子が吸収されます。逆勾配は破線まで上がり、限界はなくなります。
told-lesson-limiting-temperature-answer = モデルです。URASiMA-Aは逆反応のない反応でπ中間子を作るため、加えたエネルギーは熱ではなくπ中間子になります。逆方向にも進むようにすると、すべての反応がつり合い、温度は自由気体の値まで上がります。

## The lesson "Antimatter from heat"

told-lesson-antimatter = 熱から生まれる反物質
told-lesson-antimatter-question = この箱にはπ中間子しかなく、陽子は1個もありません。熱だけで物質を作れるでしょうか？
told-lesson-antimatter-1-predict = 箱の中で多くできるのはどちらでしょうか？
told-lesson-antimatter-1-choice-1 = バリオン
told-lesson-antimatter-1-choice-2 = 反バリオン
told-lesson-antimatter-1-choice-3 = どちらもまったく同数
told-lesson-antimatter-1 = 縮んでいく青い光を探してください。そこでは2個の中間子から、バリオンと、暗く反転して描かれる反バリオンができています。
told-lesson-antimatter-2 = 広がっていく光は対消滅です。まもなく対消滅は対生成と同じ回数になり、反バリオンは破線に達します。
told-lesson-antimatter-3-predict = 冷却すると、反バリオンはどうなるでしょうか？
told-lesson-antimatter-3-choice-1 = 遅くなるだけで変化なし
told-lesson-antimatter-3-choice-2 = 大半が消滅
told-lesson-antimatter-3 = ここで気体を3回冷却します。対生成に必要な1.9 GeVをもって出会う中間子は減りますが、対消滅は続きます。
told-lesson-antimatter-answer = 作れますが、必ず同じ量の反物質を伴います。十分なエネルギーをもつ2個の中間子がバリオンと反バリオンを作り、その対はまた対消滅します。気体が冷えると対消滅が勝ちます。初期宇宙でも同じことが起こりました。宇宙の陽子はすべて、相手が見つからなかったわずかな余りです。

## The lesson "Why strangeness is slow"

told-lesson-slow-strangeness = ストレンジネスはなぜ遅いか
told-lesson-slow-strangeness-question = 核子はストレンジクォークを含みません。熱い気体はπ中間子もK中間子も作ります。先に平衡に達するのはどちらでしょうか？
told-lesson-slow-strangeness-1-predict = K中間子の質量はπ中間子の3.6倍です。π中間子が出そろったとき、K中間子はどれだけできているでしょうか？
told-lesson-slow-strangeness-1-choice-1 = ほぼ全部
told-lesson-slow-strangeness-1-choice-2 = 半分未満
told-lesson-slow-strangeness-1 = グラフ「密度 ÷ 自由気体」は、π中間子とK中間子の数を、平衡での数で割った値です。π中間子はすぐ1に達します。
told-lesson-slow-strangeness-2 = フガシティは、粒子の数を今の温度での平衡値で割った量です。ストレンジクォークを作る反応は100回に1回もないため、K中間子のフガシティは遅れます。
told-lesson-slow-strangeness-3 = しばらく待ちましょう。ストレンジネスを作る反応にはすべて逆反応があるので、K中間子もフガシティ1で止まります。
told-lesson-slow-strangeness-answer = π中間子です。ストレンジクォークは、πN → ΛKのように、その反クォークと一緒にしか作れません。これには0.5 GeV以上が必要で、断面積も1 mb未満です（πN → Δは最大200 mb）。現実の火の玉がハドロン気体でいるのは、わずか10 fm/cほどです。それでもストレンジハドロンは平衡にあり、もっと早くにクォークとグルーオンから作られたことを示唆しています。

## The lesson "What a heavy-ion experiment measures"

told-lesson-heavy-ions = 重イオン実験は何を測るか
told-lesson-heavy-ions-question = LHCでは、2つの鉛原子核から数千個のハドロンができます。そこに温度計は入りません。どうすれば温度が分かるでしょうか？
told-lesson-heavy-ions-1 = この気体の温度は、その衝突がフリーズアウトする温度です。物質と反物質が同じ量だけあるので、相図の左端に位置します。
told-lesson-heavy-ions-2-predict = 陽子の質量はπ中間子の7倍です。π⁺ 100個につき、陽子は何個出てくるでしょうか？
told-lesson-heavy-ions-2-choice-1 = 約50個
told-lesson-heavy-ions-2-choice-2 = 約5個
told-lesson-heavy-ions-2-choice-3 = 1個未満
told-lesson-heavy-ions-2 = 検出器に見えるのは共鳴ではなく、その崩壊でできた粒子だけです。点はこの気体を同じ方法で数えた値、輪はALICEの測定値です。
told-lesson-heavy-ions-3 = ここで気体を6回冷却すると、135 MeV付近に落ち着きます。バリオンの点は輪より下がるので、より低温の気体では実験に合いません。
told-lesson-heavy-ions-answer = 数を数えれば分かります。熱い気体では重いハドロンほど少なく、その減り方は温度で決まります。156 MeVという1つの温度で、1000倍の開きがあるこれらの収量すべてを、3分の1程度の誤差で再現できます。これは1.8兆ケルビンで、格子QCDでハドロンが溶けるとされる温度です。

## The lesson "Why an expanding gas cools"

told-lesson-cooling = 膨張する気体はなぜ冷えるのか
told-lesson-cooling-question = この箱から熱は逃げられません。箱が大きくなると、温度はどうなるでしょう？
told-lesson-cooling-1 = π中間子と中性子が互いに跳ね返るだけで、ほかには何も起きません。どちらも同じ温度です。
told-lesson-cooling-2-predict = これから箱が大きくなります。温度はどうなるでしょう？
told-lesson-cooling-2-choice-1 = 上がる
told-lesson-cooling-2-choice-2 = 変わらない
told-lesson-cooling-2-choice-3 = 下がる
told-lesson-cooling-2 = すべての辺が伸びています。粒子は自分から遠ざかる粒子に次々と出会い、遅くなります。破線はエントロピーを保つ気体です。
told-lesson-cooling-3-predict = その間、エントロピーはどうなるでしょう？
told-lesson-cooling-3-choice-1 = 体積とともに増える
told-lesson-cooling-3-choice-2 = ほとんど変わらない
told-lesson-cooling-3-choice-3 = 温度とともに減る
told-lesson-cooling-3 = 体積は8倍になり、粒子のいられる場所は増えます。しかし取れる運動量は減り、両者はほぼ打ち消し合います。
told-lesson-cooling-answer = 下がります。気体がまわりを押し広げて仕事をするからです。熱は流れないので、エントロピーはほぼ一定です。初期宇宙も、2つの原子核の間の火の玉も、こうして冷えます。

## The lesson "Freezing out, twice"

told-lesson-freezing = 2段階の凍結
told-lesson-freezing-question = 火の玉が飛び散り、粒子はだんだん出会わなくなります。先に止まるのは、粒子の生成でしょうか、跳ね返りでしょうか？
told-lesson-freezing-1-predict = 先に止まるのはどちらでしょう？
told-lesson-freezing-1-choice-1 = 粒子の生成
told-lesson-freezing-1-choice-2 = 跳ね返り
told-lesson-freezing-1-choice-3 = 両方同時
told-lesson-freezing-1 = 各曲線は最終収量が変わる率です。破線の膨張率を下回ると、その収量は凍結しています。
told-lesson-freezing-2 = 粒子はまだ衝突するので、そろって冷え続けます。やがてその率も追いつかなくなります。もう衝突しそうにない粒子は薄くなります。
told-lesson-freezing-3 = 各粒子が最後に反応した時刻です。フリーズアウトは一瞬ではありません。早く競争から抜ける粒子も、ずっと後の粒子もあります。
told-lesson-freezing-answer = 先に止まるのは粒子の生成です。大きなエネルギーが必要で、まれだからです。そのため、検出器が数える粒子数は早く熱い時期を、運動量はより遅く冷えた時期を伝えます。

## The lesson "How much antimatter survives?"

told-lesson-relics = 反物質はどれだけ生き残るか
told-lesson-relics-question = 熱い気体が物質と同じ量の反物質を含んでいます。膨張して冷えると、すべて対消滅するでしょうか？
told-lesson-relics-1-predict = 反バリオンが多く生き残るのはどちらの箱でしょう？
told-lesson-relics-1-choice-1 = 遅い箱
told-lesson-relics-1-choice-2 = 速い箱
told-lesson-relics-1-choice-3 = どちらも同じ
told-lesson-relics-1 = 分身はこの箱よりずっと速く膨張します。冷えると新しい対はまれになりますが、対消滅は続きます。
told-lesson-relics-2 = 破線は平衡なら残るはずの量で、ほとんどゼロです。しかし反バリオンは薄くなりすぎて相手が見つからず、その数は凍結します。
told-lesson-relics-answer = いいえ。対消滅には相手が必要で、膨張がその相手を遠ざけます。膨張が速いほど多く生き残ります。宇宙の膨張はとても遅く、反陽子はほとんど残りませんでしたが、暗黒物質はまさにこうした残存粒子かもしれません。

## The lesson "Sound at a trillion degrees"

told-lesson-sound = 1兆度の中の音
told-lesson-sound-question = このπ中間子の気体は1.8兆度です。音を伝えられるでしょうか？その速さは？
told-lesson-sound-1-predict = 左右の半分が互いに向かって流れます。真ん中の気体はどうなるでしょう？
told-lesson-sound-1-choice-1 = 圧縮されて押し返す
told-lesson-sound-1-choice-2 = そのまま変わらない
told-lesson-sound-1 = 箱の左右の半分が互いに向かって流れます。気体は真ん中にたまり、そこの圧力が流れを止めます。
told-lesson-sound-2-predict = この音の速さはどれくらいでしょう？
told-lesson-sound-2-choice-1 = 空気中と同じ340 m/s
told-lesson-sound-2-choice-2 = 光速の約半分
told-lesson-sound-2-choice-3 = 光速
told-lesson-sound-2 = 気体は行ったり来たり振動します。波長を周期で割ったものが音速です。粒子が山から谷へ運動量を運ぶので、波は弱まります。
told-lesson-sound-answer = 光速の半分を超える速さで伝えられます。音の速さはそれを運ぶ粒子の速さと同程度で、自由な粒子の気体では光速の1/√3を超えません。こうした波は初期宇宙に響き、空にその模様を残しました。

## The lesson "The Fermi sea"

told-lesson-fermi = フェルミの海
told-lesson-fermi-question = 原子核と同じ密度の核子を、絶対零度近くまで冷やします。核子は止まるでしょうか。
told-lesson-fermi-1-predict = これほど冷たい古典気体なら、圧力は 0.3 MeV/fm³ です。この気体ではどうでしょうか。
told-lesson-fermi-1-choice-1 = もっと小さい
told-lesson-fermi-1-choice-2 = 同じ
told-lesson-fermi-1-choice-3 = ずっと大きい
told-lesson-fermi-1 = 核子を、その運動量のところに描いています。核子は表面のはっきりした球を満たし、表面での速さは光速の4分の1です。
told-lesson-fermi-2 = オレンジ色の十字は、行き先の状態が占有されていて起こせない衝突です。そのため、核子はたがいにすり抜けます。
told-lesson-fermi-3 = 海の表面までは、どの状態にも核子が1個ずつ入っています。同じエネルギーの古典的な粒子なら、点線に従います。
told-lesson-fermi-4-predict = これからパウリの原理をオフにします。温度はどうなるでしょうか。
told-lesson-fermi-4 = パウリの原理をオフにしました。衝突がすべて起こり、球は溶けて雲になります。エネルギーは変わりませんが、熱になりました。
told-lesson-fermi-answer = 止まりません。1つの状態には1個しか入れないので、運動量の球を満たし、絶対零度でも押し続けます。このような圧力が白色矮星を支え、中性子星を支えるのにも役立っています。パウリの原理がなければ、海は溶けます。

## The lesson "Pions that crowd together"

told-lesson-bose = 群れるπ中間子
told-lesson-bose-question = 核子は、同じ状態からたがいを締め出します。π中間子はどうでしょうか。
told-lesson-bose-1-predict = π中間子は、古典的な粒子と同じ頻度で衝突するでしょうか。
told-lesson-bose-1-choice-1 = もっと少ない
told-lesson-bose-1-choice-2 = 同じくらい
told-lesson-bose-1-choice-3 = もっと多い
told-lesson-bose-1 = このπ中間子は散乱するだけです。同じエネルギーの古典気体（点線）よりも、遅い粒子が多くなっています。
told-lesson-bose-2 = 気体を冷やしました。遅い状態は、混むほど多くのπ中間子を引き込みます。
told-lesson-bose-3-predict = 気体をもう一度冷やします。遅い状態1つに、π中間子は何個入るでしょうか。
told-lesson-bose-3-choice-1 = 多くても1個
told-lesson-bose-3-choice-2 = 何個も
told-lesson-bose-3 = もう一度冷やし、凝縮の寸前まで来ました。π中間子をその運動量のところに描いています。遅いものが中心に群れています。
told-lesson-bose-answer = たがいを引き込みます。π中間子が n 個ある状態には、1 + n 倍入りやすくなります。冷たい気体や密な気体は静止した状態にたまり、限界を超えると凝縮します。レーザーの光子や、ボース・アインシュタイン凝縮した原子も同じです。

## The lesson "From two nuclei to a detector"

told-lesson-detector = 2つの原子核から検出器まで
told-lesson-detector-question = 2つの鉛原子核がほぼ光速でぶつかります。検出器に何かが届くまでに、何が起きるでしょうか。
told-lesson-detector-1-predict = 原子核は416個の核子をもっています。互いを通り抜けた後、粒子はいくつあるでしょうか。
told-lesson-detector-1-choice-2 = 変わらない
told-lesson-detector-1-choice-3 = 2倍より多い
told-lesson-detector-1 = 高速のため原子核は平たくなります。核子は当たるまで灰色で、当たらなかった少数は傍観者として飛び去ります。残りはすべて火の玉です。
told-lesson-detector-2 = 小さな立方体が中心セルです。エネルギーは原子核の10倍以上も詰まっていました。いま衝突によって、粒子はビームの向きを忘れていきます。
told-lesson-detector-3-task = セルの状態を箱に入れてみましょう。
told-lesson-detector-3 = 箱はセルがもっていた状態を保ちます。セルには壁がないので、空になりながら冷え、相図上の経路は下へ向かいます。
told-lesson-detector-4 = 最後の共鳴が崩壊し、残りは検出器へ飛んでいきます。グラフはこのような衝突を多数足し合わせたものです。輪と破線はNA49の測定結果です。
told-lesson-detector-answer = 運動のエネルギーから、新しいハドロンの火の玉が生まれます。その中央は一瞬、箱の中とよく似た熱い気体になります。火の玉は膨張して冷え、やがて何も衝突しなくなります。検出器が見るのは残ったものだけで、ほかはすべてそこから推定します。

## The lesson "From an almond to elliptic flow"

told-lesson-almond = アーモンド形から楕円フローへ
told-lesson-almond-question = ずれて衝突する2つの原子核は、アーモンド形に重なります。検出器に見えるのは運動量だけです。その形がわかるでしょうか。
told-lesson-almond-1 = ビームに沿って見ています。灰色の傍観者が両側を通り過ぎます。その間に縦長のアーモンド形の火の玉が生まれますが、運動量に向きの偏りはありません。
told-lesson-almond-2-predict = これから粒子どうしが衝突します。どの向きに最も速く飛ぶでしょうか。
told-lesson-almond-2-choice-1 = 上下
told-lesson-almond-2-choice-2 = 左右
told-lesson-almond-2-choice-3 = どの向きも同じ
told-lesson-almond-2 = アーモンド形は丸くなり、運動量は左右に偏っていきます。分身では原子核が通り過ぎた後は何も反応せず、運動量は元のままです。
told-lesson-almond-3 = 検出器はこれをv2として測ります。左右に飛ぶ粒子が多いと正になります。分身の点線はほぼ0のままです。
told-lesson-almond-answer = 粒子どうしが衝突するなら、わかります。圧力はアーモンドの短い向きに最も急に下がり、その向きに最も強く押します。衝突がなければ形の痕跡は残りません。楕円フローは、火の玉がただの粒子のしぶきではなく物質であることを示しています。

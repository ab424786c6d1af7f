#!/usr/bin/env bash
# Makes every picture of the docs and the README.
set -euo pipefail
cd "$(dirname "$0")/../.."

# draw NAME INPUT OPTION...
draw() {
  ./twobend draw "testdata/$2" "${@:3}" -o "docs/figures/$1.svg"
}

draw k6-paper k6.gml --method paper --effort 10 --slopes 0,1,inf,-2,-1
draw petersen-paper petersen.dot --method paper --effort 10
draw heawood-paper heawood.dot --method paper --effort 10
draw 4-cube-paper 4-cube.dot --method paper --effort 10 --slopes 0,2,inf,-2
draw optimal-8-paper optimal-8.dot --method paper --effort 10 --slopes 0,3/2,3,inf,-3,-3/2

./twobend generate grid --vertices 64 --seed 3 | ./twobend figure - --no-labels -o docs/figures/grid-figure.svg
for input in k6.gml petersen.dot heawood.dot 4-cube.dot optimal-8.dot figure/square.dot; do
  name=${input##*/}
  ./twobend figure "testdata/$input" -o "docs/figures/${name%.*}-figure.svg"
done
# On its own slopes the input comes back as it is.
./twobend figure testdata/figure/square.dot --slopes 0,5/13,1,13/5,inf,-13/5,-1,-5/13 -o docs/figures/square-input.svg

draw k6-colours k6.gml --method paper --effort 10 --slopes 0,1,inf,-2,-1 --paper-colours

draw compact-k6 k6.gml --method compact --no-tidy
draw compact-diamond compact/diamond.gml --method compact --no-tidy --slopes 0,2,-2
draw compact-three-below compact/three-below.gml --method compact --no-tidy
draw compact-weave compact/weave.dot --method compact --no-tidy --keep-crossings --slopes 0,2
draw compact-hooks compact/antiprism.gml --method compact --no-tidy --slopes orthogonal

mkdir -p docs/figures/paper
for file in testdata/paper/*.gml; do
  name=${file##*/}
  draw "paper/${name%.gml}" "paper/$name" --base-edge 1 2 --paper-colours --no-key --effort 10
done
draw paper/lemma-2-before reembedding/cascade.gml --method compact --no-key --effort 10
draw paper/lemma-2-after reembedding/cascade.gml --method paper --no-key --effort 10

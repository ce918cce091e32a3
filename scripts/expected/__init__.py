"""Works out the values of `tests/expected.json` without gyrate, and without reading its problem files.

    python3 -m scripts.expected --check                  # compare with the file
    python3 -m scripts.expected > tests/expected.json    # write it anew

`problems/` states each problem's figure again, by its coordinates. The modules beside it integrate over those figures,
so none of gyrate's formulas for a shape, and no parallel-axis theorem, is relied on.
"""

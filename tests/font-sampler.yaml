title: Rare symbols
statement: |
  Letters: $\mathcal{L} \mathscr{F} \mathfrak{g} \mathbb{R} \mathbf{F} \boldsymbol{\omega} \mathsf{T} \mathtt{x} \hbar \aleph \imath \varrho Ω \text{Âme}$.

  Accents: $\hat{\imath} \tilde{n} \check{c} \breve{u} \acute{e} \grave{a} \dot{x} \ddot{x} \dddot{x} \mathring{r} \vec{v} \bar{y} f'' \widehat{ABC} \widetilde{xyz} \overline{AB} \underline{CD}$.

  $$\oint_C \iint_A \iiint_V \prod_{i=1}^n \bigcup_k \bigoplus_j \sum_i \int_0^1 \sqrt[3]{\frac{a}{b}}$$

  $$\left\langle \frac{a}{b} \right\rangle \left\lfloor \frac{a}{b} \right\rceil \left\| \frac{a}{b} \right\| \begin{pmatrix} a \\ b \\ c \\ d \\ e \end{pmatrix} \begin{cases} x \\ y \\ z \end{cases}$$

  $$\overbrace{a+b+c+d}^{n} \underbrace{a+b+c+d}_{m} \overrightarrow{ABCD} \overleftrightarrow{ABCD} A \xrightarrow{\text{a long label}} B$$

  Relations: $a \preceq b \not\subset c \circlearrowleft d \therefore e \nabla \forall \boxtimes$.
units: in
section:
  - {shape: rectangle, b: 2, h: 3}
find: [A]

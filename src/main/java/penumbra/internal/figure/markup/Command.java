package penumbra.internal.figure.markup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of command in a formula, with all the names that both our typesetter and pdflatex with amsmath and amssymb know. */
enum Command {
    SYMBOL("""
            aleph alpha amalg angle approx approxeq ast asymp backepsilon backprime backsim backsimeq barwedge Bbbk
            because beta beth between bigcirc bigstar bigtriangledown bigtriangleup blacklozenge blacksquare
            blacktriangle blacktriangledown blacktriangleleft blacktriangleright bot Box boxdot boxminus boxplus
            boxtimes bullet Bumpeq bumpeq Cap cap cdot cdotp cdots centerdot checkmark chi circ circeq circlearrowleft
            circlearrowright circledast circledcirc circleddash circledS clubsuit colon complement Cup cup curlyeqprec
            curlyeqsucc curlyvee curlywedge curvearrowleft curvearrowright dagger daleth dashv ddagger Delta delta
            diagdown diagup Diamond diamond diamondsuit digamma div divideontimes doteqdot dotplus dots doublebarwedge
            downdownarrows downharpoonleft downharpoonright ell emptyset epsilon eqcirc eqsim eqslantgtr eqslantless
            equiv eta eth exists fallingdotseq Finv flat forall frown Game Gamma gamma ge geq geqq geqslant gets gg
            ggg gimel gnapprox gneq gneqq gnsim gtrapprox gtrdot gtreqless gtreqqless gtrless gtrsim gvertneqq hbar
            heartsuit hslash iff Im imath implies in infty intercal iota jmath kappa Lambda lambda land ldotp ldots le
            leadsto Leftarrow leftarrow leftarrowtail leftharpoondown leftharpoonup leftleftarrows Leftrightarrow
            leftrightarrow leftrightarrows leftrightharpoons leftrightsquigarrow leftthreetimes leq leqq leqslant
            lessapprox lessdot lesseqgtr lesseqqgtr lessgtr lesssim lhd ll llcorner Lleftarrow lll lnapprox lneq lneqq
            lnot lnsim Longleftrightarrow longleftrightarrow Longrightarrow longrightarrow looparrowleft
            looparrowright lor lozenge lrcorner Lsh ltimes lvertneqq maltese mapsto mathsterling measuredangle mho mid
            mp mu multimap nabla natural ncong ne nearrow neg neq nexists ngeq ngeqq ngeqslant ngtr ni nLeftarrow
            nleftarrow nLeftrightarrow nleftrightarrow nleq nleqq nleqslant nless nmid not notin nparallel nprec
            npreceq nRightarrow nrightarrow nshortmid nshortparallel nsim nsubseteq nsubseteqq nsucc nsucceq nsupseteq
            nsupseteqq ntriangleleft ntrianglelefteq ntriangleright ntrianglerighteq nu nVDash nVdash nvDash nvdash
            nwarrow odot Omega omega ominus oplus oslash otimes owns P parallel partial perp Phi phi Pi pi pitchfork
            pm prec precapprox preccurlyeq preceq precnapprox precneqq precnsim precsim prime propto Psi psi Re rhd
            rho Rightarrow rightarrow rightarrowtail rightharpoondown rightharpoonup rightleftarrows rightleftharpoons
            rightrightarrows rightsquigarrow rightthreetimes risingdotseq Rrightarrow Rsh rtimes S searrow setminus
            sharp shortmid shortparallel Sigma sigma sim simeq smallfrown smallsetminus smallsmile smile spadesuit
            sphericalangle sqcap sqcup sqsubset sqsubseteq sqsupset sqsupseteq square star Subset subset subseteq
            subseteqq subsetneq subsetneqq succ succapprox succcurlyeq succeq succnapprox succneqq succnsim succsim
            Supset supset supseteq supseteqq supsetneq supsetneqq swarrow tau therefore Theta theta thickapprox
            thicksim times to top triangle triangledown triangleleft trianglelefteq triangleq triangleright
            trianglerighteq twoheadleftarrow twoheadrightarrow ulcorner unlhd unrhd upharpoonleft upharpoonright uplus
            Upsilon upsilon upuparrows urcorner varDelta varepsilon varGamma varkappa varLambda varnothing varOmega
            varPhi varphi varPi varpi varpropto varPsi varrho varSigma varsigma varsubsetneq varsubsetneqq
            varsupsetneq varsupsetneqq varTheta vartheta vartriangle vartriangleleft vartriangleright varUpsilon varXi
            Vdash vDash vdash vee veebar Vvdash wedge wp wr Xi xi yen zeta"""),
    /** A symbol that may take {@code \limits}. */
    OPERATOR("""
            sum prod coprod int iint iiint oint smallint bigcap bigcup bigodot bigoplus bigotimes bigsqcup biguplus
            bigvee bigwedge sin cos tan arcsin arccos arctan exp ln log lim min max sup inf det Pr"""),
    /** A symbol that can grow. */
    DELIMITER("{ } | lbrace rbrace langle rangle lfloor rfloor lceil rceil vert Vert "
            + "backslash uparrow Uparrow downarrow Downarrow updownarrow Updownarrow"),
    ESCAPE("% & # _"),
    SPACE(", ; : ! quad qquad"),
    SIZE("big Big bigl bigr Bigl Bigr"),
    LEFT("left"),
    RIGHT("right"),
    LIMITS("limits"),
    FRACTION("frac tfrac dfrac binom"),
    ROOT("sqrt"),
    ACCENT("hat bar tilde vec dot"),
    STYLE("overline underline mathrm mathbf mathit"),
    /** A font that has only letters. */
    ALPHABET("mathbb mathcal mathfrak"),
    OPERATOR_NAME("operatorname"),
    TEXT("text");

    private static final Map<String, Command> BY_TOKEN = new HashMap<>();

    static {
        for (Command kind : values()) {
            kind.tokens().forEach(token -> BY_TOKEN.put(token, kind));
        }
        BY_TOKEN.put("\\ ", SPACE);
    }

    private final String names;

    Command(String names) {
        this.names = names;
    }

    /** Its names, each with the backslash. */
    List<String> tokens() {
        return Stream.of(names.split("\\s+", -1)).map(name -> "\\" + name).toList();
    }

    /** Returns the kind of a token with its backslash, or null for a character or an unknown command. */
    static @Nullable Command of(String token) {
        return BY_TOKEN.get(token);
    }

    /** Whether it lays out other material, which the typesetter may do twice. */
    boolean nests() {
        return switch (this) {
            case LEFT, FRACTION, ROOT, ACCENT, STYLE, ALPHABET, OPERATOR_NAME, TEXT -> true;
            case SYMBOL, OPERATOR, DELIMITER, ESCAPE, SPACE, SIZE, RIGHT, LIMITS -> false;
        };
    }
}

using Inventory.Models.Numerics;
using MathNet.Numerics;

namespace Inventory.Models.Demand;

internal sealed class WeibullDistribution(string family, double mean, double standardDeviation, double shape)
    : Distribution(family, mean, standardDeviation)
{
    // Below this value of t = 1/α the two log-gammas cancel, and their series takes over.
    private const double SeriesBelow = 0.003;

    // A relative miss that is no more than rounding, and ends the search for the shape.
    private const double ShapeTolerance = 4e-15;

    // (−1)ⁿ ζ(n) (2ⁿ − 2) / n for n = 2 … 7: the series of ln Γ(1 + 2t) − 2 ln Γ(1 + t), divided by t².
    private static readonly double[] MomentSeries =
    [
        1.6449340668482264, -2.4041138063191885, 3.788131317988984,
        -6.221566530860220, 10.512544973839308, -18.150286992874612,
    ];

    private readonly double scale = mean / SpecialFunctions.Gamma(1 + (1 / shape));
    private readonly IncompleteGamma firstMoment = new(1 + (1 / shape));
    private readonly IncompleteGamma secondMoment = new(1 + (2 / shape));

    public override double Mode => shape > 1 ? scale * Math.Pow(1 - (1 / shape), 1 / shape) : 0;

    /// <summary>Solves Γ(1 + 2/α) / Γ(1 + 1/α)² = 1 + CV² for the shape α.</summary>
    public static double ShapeFor(double variation)
    {
        if (variation == 1)
        {
            return 1;
        }

        double target = Math.Sqrt(Elementary.Log1p(variation * variation));
        double Excess(double t)
        {
            double excess = Math.Sqrt(LogMomentRatio(t)) - target;
            return Math.Abs(excess) > ShapeTolerance * target ? excess : 0;
        }

        // The excess is nearly linear in t = 1/α, and its root is above target/√ζ(2), or 0.78 of the target.
        return 1 / Root.From(Excess, start: 0.77 * target, step: 0.3 * target);
    }

    internal override double Invert(double below, double above)
    {
        double hazard = below < above ? -Elementary.Log1p(-below) : -Math.Log(above);
        return Level(hazard);
    }

    internal override double Draw(RandomStream random) => Level(random.Exponential());

    // The partial moments (2.8c).
    private protected override Tail TailAt(double x)
    {
        double hazard = Math.Pow(x / scale, shape);
        double survival = Math.Exp(-hazard);
        double density = DensityAt(x, hazard, survival);
        double meanSquare = (Mean * Mean) + Variance;
        var first = firstMoment.At(hazard);
        var second = secondMoment.At(hazard);
        if (x >= Mean)
        {
            return Tail.FromPartialMoments(x, density, survival, Mean * first.Upper, meanSquare * second.Upper);
        }

        double cdf = -Elementary.Expm1(-hazard);
        return Tail.FromPartialMoments(x, density, cdf, Mean * first.Lower, meanSquare * second.Lower);
    }

    // ln(E X² / μ²) for the shape 1/t.
    private static double LogMomentRatio(double t) => t < SeriesBelow
        ? t * t * Polynomial.Evaluate(t, MomentSeries)
        : SpecialFunctions.GammaLn(1 + (2 * t)) - (2 * SpecialFunctions.GammaLn(1 + t));

    // The x at which the cumulative hazard, −ln(1 − F(x)), has this value.
    private double Level(double hazard) => scale * Math.Pow(hazard, 1 / shape);

    private double DensityAt(double x, double hazard, double survival)
    {
        if (x == 0)
        {
            return DensityAtZero(shape, scale);
        }

        // The hazard may have overflowed where the survival is 0.
        return survival == 0 ? 0 : shape * hazard * survival / x;
    }
}

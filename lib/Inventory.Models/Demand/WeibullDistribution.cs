using Inventory.Models.Numerics;
using MathNet.Numerics;

namespace Inventory.Models.Demand;

internal sealed class WeibullDistribution(string family, double mean, double standardDeviation, double shape)
    : Distribution(family, mean, standardDeviation)
{
    // (−1)ⁿ ζ(n) (2ⁿ − 2) / n for n = 2 … 7: the series of ln Γ(1 + 2t) − 2 ln Γ(1 + t), divided by t².
    private static readonly double[] MomentSeries =
        [1.6449340668482264, -2.4041138063191885, 3.788131317988984, -6.221566530860220, 10.512544973839308, -18.150286992874612];

    private readonly double scale = mean / SpecialFunctions.Gamma(1 + (1 / shape));
    private readonly IncompleteGamma firstMoment = new(1 + (1 / shape));
    private readonly IncompleteGamma secondMoment = new(1 + (2 / shape));

    public override double Mode => shape > 1 ? scale * Math.Pow(1 - (1 / shape), 1 / shape) : 0;

    /// <summary>Solves Γ(1 + 2/α) / Γ(1 + 1/α)² = 1 + CV² for the shape α.</summary>
    public static double ShapeFor(double variation)
    {
        static double LogMomentRatio(double t) => t < 0.003
            ? t * t * Polynomial.Evaluate(t, MomentSeries)
            : SpecialFunctions.GammaLn(1 + (2 * t)) - (2 * SpecialFunctions.GammaLn(1 + t));

        double target = Math.Sqrt(Elementary.Log1p(variation * variation));
        return variation == 1 ? 1 : 1 / Root.From(t => Math.Sqrt(LogMomentRatio(t)) - target is var gap && Math.Abs(gap) > 4e-15 * target ? gap : 0, 0.77 * target, 0.3 * target);
    }

    internal override double Invert(double below, double above) =>
        scale * Math.Pow(below < above ? -Elementary.Log1p(-below) : -Math.Log(above), 1 / shape);

    internal override double Draw(RandomStream random) => scale * Math.Pow(random.Exponential(), 1 / shape);

    // The partial moments (2.8c).
    private protected override Tail TailAt(double x)
    {
        double t = Math.Pow(x / scale, shape), survival = Math.Exp(-t), raw = (Mean * Mean) + Variance;
        double density = x == 0 ? DensityAtZero(shape, scale) : survival == 0 ? 0 : shape * t * survival / x;
        var (first, second) = (firstMoment.At(t), secondMoment.At(t));
        return x >= Mean
            ? Tail.FromPartialMoments(x, density, survival, Mean * first.Upper, raw * second.Upper)
            : Tail.FromPartialMoments(x, density, -Elementary.Expm1(-t), Mean * first.Lower, raw * second.Lower);
    }
}

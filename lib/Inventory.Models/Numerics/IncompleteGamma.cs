using MathNet.Numerics;

namespace Inventory.Models.Numerics;

/// <summary>
/// The regularized incomplete gamma functions of one shape a. MathNet's treat x below 1e-15 as 0,
/// which loses most of the mass when a is small, and they lose digits and speed when a is large.
/// </summary>
internal readonly struct IncompleteGamma(double shape)
{
    private const double Precision = 2e-16;

    // From this shape on, Stirling's series is exact to rounding.
    private const double StirlingFrom = 15;

    // Temme's expansion serves from this shape on, for x within this share of the shape.
    private const double ExpansionFrom = 100;
    private const double ExpansionReach = 0.4;

    // A kernel below this is too near underflow to divide by.
    private const double SmallestKernel = 1e-200;

    // The deviance is summed as a series, up to this power, while |x − a|/(x + a) is within this reach.
    private const double DevianceSeriesReach = 0.1;
    private const int DevianceSeriesPower = 17;

    // Taylor coefficients in η of c₀ … c₅ in Temme's uniform expansion, from the recurrence
    // d(k, n) = (n + 2) d(k − 1, n + 2) − d(k − 1, 1) d(0, n) in exact fractions.
    private static readonly double[][] Expansion =
    [
        [
            -0.3333333333333333, 0.08333333333333333, -0.014814814814814815, 0.0011574074074074073,
            0.0003527336860670194, -0.0001787551440329218, 3.919263178522438e-05, -2.185448510679992e-06,
            -1.85406221071516e-06, 8.296711340953087e-07, -1.7665952736826078e-07, 6.707853543401498e-09,
            1.0261809784240309e-08, -4.382036018453353e-09, 9.14769958223679e-10, -2.5514193994946248e-11,
        ],
        [
            -0.001851851851851852, -0.003472222222222222, 0.0026455026455026454, -0.0009902263374485596,
            0.00020576131687242798, -4.018775720164609e-07, -1.8098550334489977e-05, 7.64916091608111e-06,
            -1.6120900894563446e-06, 4.647127802807434e-09, 1.378633446915721e-07, -5.752545603517705e-08,
            1.1951628599778148e-08, -1.7543241719747647e-11,
        ],
        [
            0.004133597883597883, -0.0026813271604938273, 0.0007716049382716049, 2.0093878600823047e-06,
            -0.0001073665322636516, 5.2923448829120125e-05, -1.2760635188618728e-05, 3.423578734096138e-08,
            1.3721957309062934e-06, -6.298992138380055e-07, 1.4280614206064242e-07, -2.0477098421990866e-10,
        ],
        [
            0.0006494341563786008, 0.00022947209362139917, -0.0004691894943952557, 0.00026772063206283885,
            -7.561801671883977e-05, -2.396505113867297e-07, 1.1082654115347302e-05, -5.6749528269915965e-06,
            1.4230900732435883e-06, -2.7861080291528143e-11,
        ],
        [
            -0.0008618882909167117, 0.0007840392217200666, -0.0002990724803031902, -1.4638452578843418e-06,
            6.641498215465122e-05, -3.968365047179435e-05, 1.1375726970678419e-05, 2.507497226237533e-10,
        ],
        [
            -0.00033679855336635813, -6.972813758365857e-05, 0.0002772753244959392, -0.00019932570516188847,
            6.797780477937208e-05, 1.419062920643967e-07,
        ],
    ];

    private readonly double logScale = shape < StirlingFrom
        ? -SpecialFunctions.GammaLn(shape)
        : (Math.Log(shape / Constants.Pi2) / 2) - StirlingRemainder(shape);

    /// <summary>P(a, x), Q(a, x) and the kernel xᵃe⁻ˣ/Γ(a), for x ≥ 0.</summary>
    public (double Lower, double Upper, double Kernel) At(double x)
    {
        if (x == 0)
        {
            return (0, 1, 0);
        }

        if (double.IsPositiveInfinity(x))
        {
            return (1, 0, 0);
        }

        double exponent = shape < StirlingFrom ? x - (shape * Math.Log(x)) : Deviance(shape, x);
        double kernel = Math.Exp(logScale - exponent);
        bool nearlyNormal = shape >= ExpansionFrom && Math.Abs(x - shape) < ExpansionReach * shape;
        if (nearlyNormal)
        {
            double z = Math.CopySign(Math.Sqrt(2 * exponent), x - shape);
            double tail = TailByExpansion(z);
            return z < 0 ? (tail, 1 - tail, kernel) : (1 - tail, tail, kernel);
        }

        if (x < shape + 2)
        {
            double lower = Math.Min(1, kernel * Series(x));
            return (lower, 1 - lower, kernel);
        }

        double upper = kernel == 0 ? 0 : kernel * ContinuedFraction(x);
        return (1 - upper, upper, kernel);
    }

    /// <summary>The kernel alone, for a caller that has ln x at hand.</summary>
    public double Kernel(double x, double log)
    {
        double exponent = shape < StirlingFrom ? x - (shape * log) : Deviance(shape, x);
        return Math.Exp(logScale - exponent);
    }

    /// <summary>Q(a, x) over the kernel, for x above a + 2, where both may underflow.</summary>
    public double UpperOverKernel(double x)
    {
        var (_, upper, kernel) = At(x);
        return kernel > SmallestKernel ? upper / kernel : ContinuedFraction(x);
    }

    /// <summary>P(N = k) for a Poisson count with a positive mean, in Loader's saddle-point form.</summary>
    public static double PoissonMass(double k, double mean)
    {
        if (k == 0)
        {
            return Math.Exp(-mean);
        }

        return Math.Exp(-StirlingRemainder(k) - Deviance(k, mean)) / Math.Sqrt(Constants.Pi2 * k);
    }

    /// <summary>ln Γ(a) less Stirling's formula.</summary>
    public static double StirlingRemainder(double a)
    {
        if (a < StirlingFrom)
        {
            return SpecialFunctions.GammaLn(a) - ((a - 0.5) * Math.Log(a)) + a - Constants.LogSqrt2Pi;
        }

        double r = 1 / (a * a);
        return ((1.0 / 12) - (r * ((1.0 / 360) - (r * ((1.0 / 1260) - (r * ((1.0 / 1680) - (r / 1188)))))))) / a;
    }

    /// <summary>x − a − a ln(x/a), without the cancellation near x = a.</summary>
    public static double Deviance(double a, double x)
    {
        double v = (x - a) / (x + a);
        if (Math.Abs(v) > DevianceSeriesReach)
        {
            return x - a - (a * Math.Log(x / a));
        }

        double sum = 0;
        for (int k = DevianceSeriesPower; k >= 3; k -= 2)
        {
            sum = (sum + (1.0 / k)) * v * v;
        }

        return v * (x - a - (2 * a * sum));
    }

    // The smaller of P and Q: a Normal tail at the signed root z of twice the deviance, and Temme's correction.
    private double TailByExpansion(double z)
    {
        double eta = z / Math.Sqrt(shape);
        double sum = 0;
        for (int k = Expansion.Length - 1; k >= 0; k--)
        {
            sum = (sum / shape) + Polynomial.Evaluate(eta, Expansion[k]);
        }

        double correction = StandardNormal.Density(z) / Math.Sqrt(shape) * sum;
        return StandardNormal.Survival(Math.Abs(z)) + (z < 0 ? -correction : correction);
    }

    // P over the kernel.
    private double Series(double x)
    {
        double term = 1 / shape;
        double sum = term;
        for (double n = shape + 1; term > Precision * sum; n++)
        {
            term *= x / n;
            sum += term;
        }

        return sum;
    }

    // Q over the kernel: Legendre's fraction, summed as the differences of its convergents (Steed's method).
    private double ContinuedFraction(double x)
    {
        double denominator = x + 1 - shape;
        double ratio = 1 / denominator;
        double change = ratio;
        double sum = ratio;
        for (double n = 1; Math.Abs(change) > Precision * sum; n++)
        {
            denominator += 2;
            double product = n * (n - shape) * ratio;
            ratio = 1 / (denominator - product);
            change *= product * ratio;
            sum += change;
        }

        return sum;
    }
}

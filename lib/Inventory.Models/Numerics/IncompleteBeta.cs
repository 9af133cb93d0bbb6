namespace Inventory.Models.Numerics;

/// <summary>
/// The regularized incomplete beta function. MathNet's gives up after 140 terms, too few for large arguments.
/// </summary>
internal static class IncompleteBeta
{
    private const double Precision = 1e-15;
    private const double MostTerms = 1e6;

    /// <summary>Iₓ(a, b), its complement, and the kernel xᵃyᵇ/B(a, b), where y = 1 − x.</summary>
    public static (double Lower, double Upper, double Kernel) At(double a, double b, double x, double y)
    {
        double kernel = Kernel(a, b, x, y);

        // The fraction converges quickly only for the tail that faces away from the centre.
        bool belowCentre = x < (a + 1) / (a + b + 2);
        double tail = 0;
        if (kernel != 0)
        {
            double fraction = belowCentre ? Fraction(a, b, x, y) : Fraction(b, a, y, x);
            tail = Math.Clamp(kernel * fraction, 0, 1);
        }

        return belowCentre ? (tail, 1 - tail, kernel) : (1 - tail, tail, kernel);
    }

    // In saddle-point form, whose terms stay small however large a and b are.
    private static double Kernel(double a, double b, double x, double y)
    {
        double n = a + b;
        double remainders = IncompleteGamma.StirlingRemainder(n)
            - IncompleteGamma.StirlingRemainder(a)
            - IncompleteGamma.StirlingRemainder(b);
        double exponent = remainders - IncompleteGamma.Deviance(a, n * x) - IncompleteGamma.Deviance(b, n * y);
        return Math.Sqrt(a * b / (2 * Math.PI * n)) * Math.Exp(exponent);
    }

    // Didonato and Morris's fraction, by Lentz's method. Its terms hold ay − bx, which does not cancel when x is
    // near 1.
    private static double Fraction(double a, double b, double x, double y)
    {
        double lead = (a * y) - (b * x) + 1;
        double value = a * lead / (a + 1);

        // Of successive convergents: the later numerator over the earlier, and the earlier denominator over the later.
        double numeratorRatio = value;
        double denominatorRatio = 0;
        for (double m = 1; m < MostTerms; m++)
        {
            double span = a + (2 * m) - 1;
            double top = (a + m - 1) * (a + b + m - 1) * m * (b - m) * x * x / (span * span);
            double bottom = m + (m * (b - m) * x / span) + ((a + m) * (lead + (m * (1 + y))) / (span + 2));
            denominatorRatio = 1 / (bottom + (top * denominatorRatio));
            numeratorRatio = bottom + (top / numeratorRatio);

            double factor = numeratorRatio * denominatorRatio;
            value *= factor;
            if (Math.Abs(factor - 1) < Precision)
            {
                break;
            }
        }

        return 1 / value;
    }
}

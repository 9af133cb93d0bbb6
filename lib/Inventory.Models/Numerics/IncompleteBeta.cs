namespace Inventory.Models.Numerics;

/// <summary>The regularized incomplete beta function. MathNet's gives up after 140 terms, too few for large arguments.</summary>
internal static class IncompleteBeta
{
    /// <summary>Iₓ(a, b), its complement, and the kernel xᵃyᵇ/B(a, b), where y = 1 − x.</summary>
    public static (double Lower, double Upper, double Kernel) At(double a, double b, double x, double y)
    {
        double n = a + b;
        double kernel = Math.Sqrt(a * b / (2 * Math.PI * n)) * Math.Exp(
            IncompleteGamma.StirlingRemainder(n) - IncompleteGamma.StirlingRemainder(a) - IncompleteGamma.StirlingRemainder(b)
            - IncompleteGamma.Deviance(a, n * x) - IncompleteGamma.Deviance(b, n * y));
        bool lower = x < (a + 1) / (n + 2);
        double tail = kernel == 0 ? 0 : Math.Clamp(kernel * (lower ? Fraction(a, b, x, y) : Fraction(b, a, y, x)), 0, 1);
        return lower ? (tail, 1 - tail, kernel) : (1 - tail, tail, kernel);
    }

    // Didonato and Morris's fraction, by Lentz's method. Its terms hold ay − bx, which does not cancel when x is near 1.
    private static double Fraction(double a, double b, double x, double y)
    {
        double lead = (a * y) - (b * x) + 1, value = a * lead / (a + 1), up = value, down = 0;
        for (double m = 1; m < 1e6; m++)
        {
            double span = a + (2 * m) - 1, top = (a + m - 1) * (a + b + m - 1) * m * (b - m) * x * x / (span * span);
            double bottom = m + (m * (b - m) * x / span) + ((a + m) * (lead + (m * (1 + y))) / (span + 2));
            (down, up) = (1 / (bottom + (top * down)), bottom + (top / up));
            value *= up * down;
            if (Math.Abs((up * down) - 1) < 1e-15)
            {
                break;
            }
        }

        return 1 / value;
    }
}

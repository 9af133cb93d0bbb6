namespace Inventory.Models.Numerics;

/// <summary>
/// The library's root finder: Brent's method with a purely relative tolerance. MathNet's version
/// stops on absolute tests of both x and f(x), which no single setting makes right at every scale.
/// </summary>
internal static class Root
{
    private const double Tolerance = 1e-14;
    private const int MostNewtonSteps = 10;
    private const double LargestWhole = 4e15;

    // Enough halvings to cross the whole exponent range of a double.
    private const int MostSteps = 4200;

    /// <summary>A sign change of <paramref name="f"/> between two points.</summary>
    public static double Between(Func<double, double> f, double a, double b) => Between(f, a, f(a), b, f(b));

    /// <summary>
    /// The first sign change met when walking from <paramref name="start"/> in doubling steps.
    /// Returns <paramref name="limit"/> if the walk gets there without one.
    /// </summary>
    public static double From(Func<double, double> f, double start, double step, double? limit = null)
    {
        double a = start, fa = f(a);
        for (int i = 0; i < MostSteps && fa != 0; i++, step *= 2)
        {
            double b = a + step;
            bool last = step > 0 ? b >= limit : b <= limit;
            b = last ? limit.GetValueOrDefault() : b;
            double fb = f(b);
            if (!(fa > 0 ? fb > 0 : fb < 0))
            {
                return Between(f, a, fa, b, fb);
            }

            if (last)
            {
                return b;
            }

            (a, fa) = (b, fb);
        }

        return fa == 0 ? a : throw NoRoot();
    }

    /// <summary>
    /// Newton's method, for a start that is likely to be close. Null unless it settles within a few steps above <paramref name="least"/>,
    /// with a slope of the sign of <paramref name="direction"/> all the way; the caller then brackets the root instead.
    /// </summary>
    public static double? Near(Func<double, (double Value, double Slope)> f, double start, int direction, double scale, double least = double.NegativeInfinity)
    {
        for (int i = 0; i < MostNewtonSteps && start > least; i++)
        {
            var (value, slope) = f(start);
            double step = value / slope;
            if (!(direction * slope > 0 && double.IsFinite(step + slope)))
            {
                break;
            }

            // The error after a step is about the square of the step.
            start -= step;
            if (Math.Abs(step) <= 1e-8 * Math.Min(scale, start - least))
            {
                return start;
            }
        }

        return null;
    }

    /// <summary>The least whole number from <paramref name="least"/> on at which a property holds that, once true, stays true.</summary>
    public static double FirstWhole(Func<double, bool> holds, double guess, double step, double least = -1e15)
    {
        double low = Math.Max(guess, least), high = low;
        step = Math.Max(1, step);
        if (holds(high))
        {
            for (; (low = high - step) >= least && holds(low); step *= 2)
            {
                high = low;
            }

            low = Math.Max(low, least - 1);
        }
        else
        {
            for (; !holds(high = low + step); step *= 2)
            {
                low = high < LargestWhole ? high : throw NoRoot();
            }
        }

        while (high - low > 1)
        {
            double middle = high < LargestWhole ? Math.Floor((low + high) / 2) : throw NoRoot();
            (low, high) = holds(middle) ? (low, middle) : (middle, high);
        }

        return high;
    }

    private static double Between(Func<double, double> f, double a, double fa, double b, double fb)
    {
        if (!((fa <= 0 && fb >= 0) || (fa >= 0 && fb <= 0)))
        {
            throw NoRoot();
        }

        // b is the best point, a the one before it, and c the other end of the bracket.
        double c = a, fc = fa, step = b - a, olderStep = step;
        for (int i = 0; i < MostSteps; i++)
        {
            if (Math.Abs(fc) < Math.Abs(fb))
            {
                (a, fa) = (b, fb);
                (b, fb, c, fc) = (c, fc, b, fb);
            }

            double least = (Tolerance * Math.Abs(b)) + 1e-300, half = (c - b) / 2;
            if (fb == 0 || Math.Abs(half) <= least)
            {
                return b;
            }

            double guess = Interpolate(a, fa, b, fb, c, fc) - b;
            bool trusted = Math.Abs(olderStep) >= least && Math.Abs(fa) > Math.Abs(fb)
                && guess / half is >= 0 and < 1.5 && Math.Abs(guess) < Math.Abs(olderStep) / 2;
            (olderStep, step) = trusted ? (step, guess) : (half, half);
            (a, fa) = (b, fb);
            b += Math.Abs(step) > least ? step : Math.CopySign(least, half);
            fb = f(b);
            if (fb > 0 == fc > 0)
            {
                (c, fc) = (a, fa);
                step = olderStep = b - a;
            }
        }

        throw NoRoot();
    }

    private static double Interpolate(double a, double fa, double b, double fb, double c, double fc)
    {
        double slope = (b - a) / (fb - fa), secant = b - (fb * slope);
        return a == c ? secant : secant + (fb * (fa / (fc - fa)) * (((c - b) / (fc - fb)) - slope));
    }

    private static ArithmeticException NoRoot() =>
        new("The inputs differ too much in size for double precision; check their units.");
}

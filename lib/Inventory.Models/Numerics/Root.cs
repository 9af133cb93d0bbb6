namespace Inventory.Models.Numerics;

/// <summary>
/// The library's root finder: Brent's method with a purely relative tolerance. MathNet's version
/// stops on absolute tests of both x and f(x), which no single setting makes right at every scale.
/// </summary>
internal static class Root
{
    private const double Tolerance = 1e-14;

    // Ends the search for a root at 0, where a relative tolerance is 0 too.
    private const double SmallestStep = 1e-300;

    // Enough halvings to cross the whole exponent range of a double.
    private const int MostSteps = 4200;

    // The error after a Newton step is about the square of the step.
    private const double NewtonTolerance = 1e-8;
    private const int MostNewtonSteps = 10;

    // The sum of two whole numbers below this is still exact.
    private const double LargestWhole = 4e15;

    /// <summary>A sign change of <paramref name="f"/> between two points.</summary>
    public static double Between(Func<double, double> f, double a, double b) => Brent(f, a, f(a), b, f(b));

    /// <summary>
    /// The first sign change met when walking from <paramref name="start"/> in doubling steps.
    /// Returns <paramref name="limit"/> if the walk gets there without one.
    /// </summary>
    public static double From(Func<double, double> f, double start, double step, double? limit = null)
    {
        double here = start;
        double atHere = f(here);
        for (int i = 0; i < MostSteps; i++)
        {
            if (atHere == 0)
            {
                return here;
            }

            double next = here + step;
            bool reachesLimit = step > 0 ? next >= limit : next <= limit;
            if (reachesLimit)
            {
                next = limit.GetValueOrDefault();
            }

            double atNext = f(next);
            bool keepsSign = atHere > 0 ? atNext > 0 : atNext < 0;
            if (!keepsSign)
            {
                return Brent(f, here, atHere, next, atNext);
            }

            if (reachesLimit)
            {
                return next;
            }

            here = next;
            atHere = atNext;
            step *= 2;
        }

        throw NoRoot();
    }

    /// <summary>
    /// Newton's method, for a start that is likely to be close. Null unless it settles within a few steps above
    /// <paramref name="least"/>, with a slope of the sign of <paramref name="direction"/> all the way; the caller
    /// then brackets the root instead.
    /// </summary>
    public static double? Near(
        Func<double, (double Value, double Slope)> f,
        double start,
        int direction,
        double scale,
        double least = double.NegativeInfinity)
    {
        double x = start;
        for (int i = 0; i < MostNewtonSteps && x > least; i++)
        {
            var (value, slope) = f(x);
            double step = value / slope;
            bool usable = direction * slope > 0 && double.IsFinite(step + slope);
            if (!usable)
            {
                return null;
            }

            x -= step;
            if (Math.Abs(step) <= NewtonTolerance * Math.Min(scale, x - least))
            {
                return x;
            }
        }

        return null;
    }

    /// <summary>
    /// The least whole number from <paramref name="least"/> on at which a property holds that, once true, stays true.
    /// </summary>
    public static double FirstWhole(Func<double, bool> holds, double guess, double step, double least = -1e15)
    {
        double start = Math.Max(guess, least);
        step = Math.Max(1, step);

        // The property fails at the low end and holds at the high one.
        var (low, high) = holds(start) ? BracketBelow(holds, start, step, least) : BracketAbove(holds, start, step);
        while (high - low > 1)
        {
            CheckCountable(high);
            double middle = Math.Floor((low + high) / 2);
            if (holds(middle))
            {
                high = middle;
            }
            else
            {
                low = middle;
            }
        }

        return high;
    }

    // The number before the least counts as a failure, and is never tried.
    private static (double Low, double High) BracketBelow(
        Func<double, bool> holds, double high, double step, double least)
    {
        double low = high - step;
        while (low >= least && holds(low))
        {
            high = low;
            step *= 2;
            low = high - step;
        }

        return (Math.Max(low, least - 1), high);
    }

    private static (double Low, double High) BracketAbove(Func<double, bool> holds, double low, double step)
    {
        double high = low + step;
        while (!holds(high))
        {
            CheckCountable(high);
            low = high;
            step *= 2;
            high = low + step;
        }

        return (low, high);
    }

    private static void CheckCountable(double whole)
    {
        if (whole is not < LargestWhole)
        {
            throw NoRoot();
        }
    }

    // In Brent's notation: b is the best point, a the one before it, and c the other end of the bracket.
    private static double Brent(Func<double, double> f, double a, double fa, double b, double fb)
    {
        bool bracketed = (fa <= 0 && fb >= 0) || (fa >= 0 && fb <= 0);
        if (!bracketed)
        {
            throw NoRoot();
        }

        double c = a;
        double fc = fa;
        double step = b - a;
        double olderStep = step;
        for (int i = 0; i < MostSteps; i++)
        {
            if (Math.Abs(fc) < Math.Abs(fb))
            {
                a = b;
                fa = fb;
                (b, c) = (c, b);
                (fb, fc) = (fc, fb);
            }

            double leastStep = (Tolerance * Math.Abs(b)) + SmallestStep;
            double bisection = (c - b) / 2;
            if (fb == 0 || Math.Abs(bisection) <= leastStep)
            {
                return b;
            }

            // Interpolation must stay in the nearer three quarters of the bracket, and beat bisection over two steps.
            double interpolation = Interpolate(a, fa, b, fb, c, fc) - b;
            bool improving = Math.Abs(olderStep) >= leastStep && Math.Abs(fa) > Math.Abs(fb);
            bool wellInside = interpolation / bisection is >= 0 and < 1.5;
            bool shrinksFast = Math.Abs(interpolation) < Math.Abs(olderStep) / 2;
            if (improving && wellInside && shrinksFast)
            {
                olderStep = step;
                step = interpolation;
            }
            else
            {
                olderStep = bisection;
                step = bisection;
            }

            a = b;
            fa = fb;
            b += Math.Abs(step) > leastStep ? step : Math.CopySign(leastStep, bisection);
            fb = f(b);

            bool crossedRoot = (fb > 0) == (fc > 0);
            if (crossedRoot)
            {
                c = a;
                fc = fa;
                step = b - a;
                olderStep = step;
            }
        }

        throw NoRoot();
    }

    // The secant through two points, or the inverse quadratic through three, in Newton's divided differences.
    private static double Interpolate(double a, double fa, double b, double fb, double c, double fc)
    {
        double slope = (b - a) / (fb - fa);
        double secant = b - (fb * slope);
        if (a == c)
        {
            return secant;
        }

        double slopeChange = ((c - b) / (fc - fb)) - slope;
        return secant + (fb * (fa / (fc - fa)) * slopeChange);
    }

    private static ArithmeticException NoRoot() =>
        new("The inputs differ too much in size for double precision; check their units.");
}

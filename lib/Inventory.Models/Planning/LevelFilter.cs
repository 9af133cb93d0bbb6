namespace Inventory.Models.Planning;

/// <summary>
/// A series as an unknown mean, plus a level that follows an AR(1), plus noise, fitted by Kalman's filter.
/// A level with no share of the variance gives independent demand, and one with all of it a plain AR(1).
/// </summary>
internal readonly struct LevelFilter
{
    private readonly double persistence;
    private readonly double share;
    private readonly double scale;
    private readonly double information;
    private readonly double mean;
    private readonly double level;
    private readonly double levelDoubt;
    private readonly double absorbed;

    public LevelFilter(ReadOnlySpan<double> values, double persistence, double share)
    {
        // The same filter runs on a series of ones, which gives the mean by generalised least squares.
        double ofData = 0, ofOnes = 0, doubt = share, logDeterminant = 0, cross = 0, squares = 0, ones = 0, precision = 0, logPrecision = 0, gain = 0;
        bool settled = false;
        foreach (double value in values)
        {
            if (!settled)
            {
                precision = 1 / (doubt + 1 - share);
                (gain, logPrecision) = (persistence * doubt * precision, Math.Log(precision));
                double next = (persistence * (persistence - gain) * doubt) + (share * (1 - (persistence * persistence)));
                (settled, doubt) = (Math.Abs(next - doubt) <= 1e-5 * doubt, next);
            }

            double surprise = value - ofData, rest = 1 - ofOnes;
            (squares, cross, ones) = (squares + (precision * surprise * surprise), cross + (precision * surprise * rest), ones + (precision * rest * rest));
            (ofData, ofOnes) = (((persistence - gain) * ofData) + (gain * value), ((persistence - gain) * ofOnes) + gain);
            logDeterminant -= logPrecision;
        }

        (this.persistence, this.share, information, mean) = (persistence, share, ones, cross / ones);
        (scale, level, levelDoubt, absorbed) = (Math.Max(1e-24, squares - (mean * cross)) / (values.Length - 1), ofData - (mean * ofOnes), doubt, ofOnes);
        LogLikelihood = -(logDeterminant + Math.Log(ones) + ((values.Length - 1) * Math.Log(scale))) / 2;
    }

    /// <summary>With the mean and the scale integrated out, up to a constant.</summary>
    public double LogLikelihood { get; }

    /// <summary>The expected value, averaged over the coming periods.</summary>
    public double Forecast(int horizon) => mean + (Remaining(persistence, horizon) * level);

    /// <summary>The variance of the error of <see cref="Forecast"/> as an estimate of the coming periods' mean level.</summary>
    public double Doubt(int horizon) => Math.Max(scale / information / 4, (Variance(horizon, 1) - (scale * (1 - share))) - (scale * share * (1 - Together(horizon))));

    /// <summary>The variance of a total of so many periods that starts anywhere within the horizon, with the error of the estimates.</summary>
    public double Variance(int horizon, int periods)
    {
        double first = Remaining(persistence, horizon), second = Remaining(persistence * persistence, horizon);
        double ofLevel = (second * (levelDoubt - share)) + (share * Together(periods)), ofMean = (1 - (2 * first * absorbed) + (second * absorbed * absorbed)) / information;
        double perPeriod = (scale * (Math.Max(0, ofLevel) + ofMean + ((1 - share) / periods))) + ((second - (first * first)) * level * level);
        return (double)periods * periods * perPeriod;
    }

    // The mean of φ⁰ … φⁿ⁻¹.
    private static double Remaining(double factor, int count) => (1 - Math.Pow(factor, count)) / ((1 - factor) * count);

    // The variance of the mean of so many successive levels, each of variance 1.
    private double Together(int periods) => (1 + (2 * persistence * (1 - Remaining(persistence, periods)) / (1 - persistence))) / periods;
}

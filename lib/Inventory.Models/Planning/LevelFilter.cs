namespace Inventory.Models.Planning;

/// <summary>
/// A series as an unknown mean, plus a level that follows an AR(1), plus noise, fitted by Kalman's filter.
/// A level with no share of the variance gives independent demand, and one with all of it a plain AR(1).
/// </summary>
internal readonly struct LevelFilter
{
    // The gain is held once the level's variance changes by less than this share in a period.
    private const double SettledChange = 1e-5;

    // Keeps the logarithm of a perfect fit finite.
    private const double LeastResidual = 1e-24;

    // However well the level is known, a forecast keeps this share of the variance of the estimated mean.
    private const double LeastDoubtShare = 0.25;

    private readonly double persistence;
    private readonly double share;

    // The estimated variance of the series. Every other variance here is in units of it.
    private readonly double scale;

    // The estimated mean, and the reciprocal of its variance.
    private readonly double mean;
    private readonly double information;

    // The next period's level, as a departure from the mean, and its variance were the mean known.
    private readonly double level;
    private readonly double levelDoubt;

    // The share of an error in the mean that the level makes up for.
    private readonly double absorbed;

    /// <param name="values">The series.</param>
    /// <param name="persistence">φ, the autocorrelation of the level.</param>
    /// <param name="share">The level's share of the variance.</param>
    public LevelFilter(ReadOnlySpan<double> values, double persistence, double share)
    {
        // The same filter runs on a series of ones, which gives the mean by generalised least squares.
        double dataForecast = 0;
        double onesForecast = 0;
        double dataSquares = 0;
        double crossProducts = 0;
        double onesSquares = 0;
        double logDeterminant = 0;

        double doubt = share;
        double precision = 0;
        double logPrecision = 0;
        double gain = 0;
        bool settled = false;
        foreach (double value in values)
        {
            if (!settled)
            {
                precision = 1 / (doubt + 1 - share);
                logPrecision = Math.Log(precision);
                gain = persistence * doubt * precision;
                double shockVariance = share * (1 - (persistence * persistence));
                double nextDoubt = (persistence * (persistence - gain) * doubt) + shockVariance;
                settled = Math.Abs(nextDoubt - doubt) <= SettledChange * doubt;
                doubt = nextDoubt;
            }

            double dataSurprise = value - dataForecast;
            double onesSurprise = 1 - onesForecast;
            dataSquares += precision * dataSurprise * dataSurprise;
            crossProducts += precision * dataSurprise * onesSurprise;
            onesSquares += precision * onesSurprise * onesSurprise;
            logDeterminant -= logPrecision;

            dataForecast = ((persistence - gain) * dataForecast) + (gain * value);
            onesForecast = ((persistence - gain) * onesForecast) + gain;
        }

        this.persistence = persistence;
        this.share = share;
        information = onesSquares;
        mean = crossProducts / onesSquares;
        level = dataForecast - (mean * onesForecast);
        levelDoubt = doubt;
        absorbed = onesForecast;

        int degrees = values.Length - 1;
        scale = Math.Max(LeastResidual, dataSquares - (mean * crossProducts)) / degrees;
        LogLikelihood = -(logDeterminant + Math.Log(information) + (degrees * Math.Log(scale))) / 2;
    }

    /// <summary>With the mean and the scale integrated out, up to a constant.</summary>
    public double LogLikelihood { get; }

    /// <summary>The expected value, averaged over the coming periods.</summary>
    public double Forecast(int horizon) => mean + (MeanPower(persistence, horizon) * level);

    /// <summary>
    /// The variance of the error of <see cref="Forecast"/> as an estimate of the coming periods' mean level.
    /// </summary>
    public double Doubt(int horizon)
    {
        double noise = scale * (1 - share);
        double swingsWithinHorizon = scale * share * (1 - MeanLevelVariance(horizon));
        double least = LeastDoubtShare * (scale / information);
        return Math.Max(least, Variance(horizon, 1) - noise - swingsWithinHorizon);
    }

    /// <summary>
    /// The variance of a total of so many periods that starts anywhere within the horizon, with the error of the
    /// estimates.
    /// </summary>
    public double Variance(int horizon, int periods)
    {
        // How much of today's level is left at the start, and its square, each averaged over the horizon.
        double left = MeanPower(persistence, horizon);
        double leftSquared = MeanPower(persistence * persistence, horizon);

        double ofLevel = (leftSquared * (levelDoubt - share)) + (share * MeanLevelVariance(periods));
        double ofMean = (1 - (2 * left * absorbed) + (leftSquared * absorbed * absorbed)) / information;
        double ofNoise = (1 - share) / periods;
        double ofDecay = (leftSquared - (left * left)) * level * level;
        double ofAverage = (scale * (Math.Max(0, ofLevel) + ofMean + ofNoise)) + ofDecay;
        return (double)periods * periods * ofAverage;
    }

    // The mean of φ⁰ … φⁿ⁻¹.
    private static double MeanPower(double factor, int count) => (1 - Math.Pow(factor, count)) / ((1 - factor) * count);

    // The variance of the mean of so many successive levels, each of variance 1.
    private double MeanLevelVariance(int periods)
    {
        double covariances = 2 * persistence * (1 - MeanPower(persistence, periods)) / (1 - persistence);
        return (1 + covariances) / periods;
    }
}

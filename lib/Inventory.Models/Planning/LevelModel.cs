namespace Inventory.Models.Planning;

/// <summary>The dynamics that a series supports best, as filters weighted by their likelihoods.</summary>
internal sealed class LevelModel
{
    // Jeffreys's threshold for substantial evidence: a richer model must be this much likelier than independence.
    private const double Substantial = 3;

    // A filter whose log-likelihood is this far below the best has too little weight to keep.
    private const double NegligibleLogLikelihood = 10;

    // Autocorrelations are tried in twentieths, from −0.9 to 0.9.
    private const double CorrelationDivisions = 20;
    private const int CorrelationSteps = 18;

    // The shares of the variance that a drifting level may have.
    private static readonly double[] LevelShares = [0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.7, 0.85, 0.95, 0.99];

    private readonly (LevelFilter Filter, double Weight)[] fits;

    private LevelModel(Dynamics dynamics, LevelFilter[] filters)
    {
        double top = filters.Max(filter => filter.LogLikelihood);
        double Likelihood(LevelFilter filter) => Math.Exp(filter.LogLikelihood - top);

        LevelFilter[] likely = Array.FindAll(filters, filter => filter.LogLikelihood > top - NegligibleLogLikelihood);
        double total = likely.Sum(Likelihood);
        fits = [.. likely.Select(filter => (filter, Likelihood(filter) / total))];
        Dynamics = dynamics;
    }

    public Dynamics Dynamics { get; }

    /// <summary>For a series that gives no ground for a choice.</summary>
    public static LevelModel Independent(double[] series) => new(Dynamics.Independent, [IndependentFilter(series)]);

    /// <summary>Compares the kinds of dynamics by their Bayes factors. A tie goes to the simpler.</summary>
    public static LevelModel Choose(double[] series)
    {
        LevelFilter[] independent = [IndependentFilter(series)];
        LevelFilter[] autocorrelated = [.. AutocorrelatedFilters(series)];
        LevelFilter[] drifting = [.. DriftingFilters(series)];

        double forIndependence = LogEvidence(independent) + Math.Log(Substantial);
        double forAutocorrelation = LogEvidence(autocorrelated);
        if (LogEvidence(drifting) > Math.Max(forIndependence, forAutocorrelation))
        {
            return new(Dynamics.Drifting, drifting);
        }

        return forAutocorrelation > forIndependence
            ? new(Dynamics.Autocorrelated, autocorrelated)
            : new(Dynamics.Independent, independent);
    }

    /// <summary>The weighted mean of a quantity over the filters.</summary>
    public double Average(Func<LevelFilter, double> quantity) => fits.Sum(fit => fit.Weight * quantity(fit.Filter));

    private static LevelFilter IndependentFilter(double[] series) => new(series, persistence: 0, share: 0);

    private static IEnumerable<LevelFilter> AutocorrelatedFilters(double[] series)
    {
        for (int step = -CorrelationSteps; step <= CorrelationSteps; step++)
        {
            yield return new(series, step / CorrelationDivisions, share: 1);
        }
    }

    // The level's memory doubles from two periods to twice the history.
    private static IEnumerable<LevelFilter> DriftingFilters(double[] series)
    {
        for (long memory = 2; memory <= 2L * series.Length; memory *= 2)
        {
            double persistence = Math.Exp(-1.0 / memory);
            foreach (double share in LevelShares)
            {
                yield return new(series, persistence, share);
            }
        }
    }

    // The logarithm of the mean likelihood, measured from the top so that nothing underflows.
    private static double LogEvidence(LevelFilter[] filters)
    {
        double top = filters.Max(filter => filter.LogLikelihood);
        return top + Math.Log(filters.Average(filter => Math.Exp(filter.LogLikelihood - top)));
    }
}

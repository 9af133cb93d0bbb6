using Inventory.Models.Demand;
using Inventory.Models.PeriodicReview;

namespace Inventory.Models.Tests.Demand;

public class StationaryDemandTests
{
    public static TheoryData<string, double> FamiliesAndRates()
    {
        TheoryData<string, double> cases = [];
        foreach (string family in Distribution.Families)
        {
            foreach (double rate in new[] { 1e-3, 4, 1e9 })
            {
                cases.Add(family, rate);
                cases.Add(family.ToUpperInvariant(), rate);
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(FamiliesAndRates))]
    public void Every_family_has_the_right_two_moments_over_any_span(string family, double rate)
    {
        double deviation = family.ToLowerInvariant() switch
        {
            "exponential" => rate,
            "rayleigh" => rate * Math.Sqrt((4 / Math.PI) - 1),
            "poisson" => Math.Sqrt(rate),
            "negative-binomial" => 2 * Math.Sqrt(rate),
            _ => rate / 2,
        };
        StationaryDemand demand = new(family, rate, deviation);
        (double Time, double Deviation)[] spans = [(0, 0), (0.01, 0), (1, 0), (1.005, 0), (4, 0), (1, 0.5), (90, 20)];
        foreach (var span in spans)
        {
            Distribution law = demand.Over(span.Time, span.Deviation);
            double variance = (span.Time * deviation * deviation) + Math.Pow(rate * span.Deviation, 2);
            Near.Relative(rate * span.Time, law.Mean, 1e-12, $"The mean over {span}");
            Near.Relative(variance, law.Variance, 1e-12, $"The variance over {span}");
        }
    }

    [Fact]
    public void Four_exponential_periods_are_Erlang()
    {
        // The total passes 30 if at most three events of a Poisson process with gaps of 10 fall before it.
        double survival = Math.Exp(-3) * (1 + 3 + (9.0 / 2) + (27.0 / 6));
        Near.Relative(survival, new StationaryDemand("exponential", 10, 10).Over(4).Survival(30), 1e-12);
    }

    [Theory]
    [InlineData("Exponential", 10, 1, "exponential")]
    [InlineData("Exponential", 10, 4, "gamma")]
    [InlineData("rayleigh", 5.23, 1, "rayleigh")]
    [InlineData("rayleigh", 5.23, 4, "weibull")]
    [InlineData("poisson", 3.16, 4, "poisson")]
    public void A_family_widens_only_when_it_must(string family, double deviation, double time, string expected) =>
        Assert.Equal(expected, new StationaryDemand(family, 10, deviation).Over(time).Family);

    [Fact]
    public void A_rough_deviation_gives_way_to_the_one_that_the_rate_fixes()
    {
        Near.Relative(20, new StationaryDemand("exponential", 10, 9.95).Over(4).StandardDeviation, 1e-12);
        Near.Relative(16.0016, new StationaryDemand("poisson", 4, 1.99).Over(4, 0.01).Variance, 1e-12);
    }

    [Fact]
    public void A_deviation_that_fits_the_span_is_accepted() =>
        Near.Relative(Math.Exp(-1), new StationaryDemand("exponential", 10, 20).Over(4).Survival(40), 1e-12);

    [Fact]
    public void A_model_solves_exponential_demand_as_the_gamma_that_it_is()
    {
        static double Cost(string family) => new OrderUpTo(new(family, 4, 4), 1, 50, 1, 40).Optimize().Cost;
        Near.Relative(Cost("gamma"), Cost("exponential"), 1e-12);
    }

    [Theory]
    [InlineData("exponential", 3, 4, 0, "demand is 3; exponential demand at this rate has 10")]
    [InlineData("Rayleigh", 10, 4, 1, "demand is 10; rayleigh demand at this rate has 5.22723")]
    [InlineData("exponential", 10, 0, 1, "time is 1; a span of 0 cannot vary")]
    [InlineData("gamma", 10, 1e-6, 0, "time is 1E-06; over it the gamma demand has a deviation of 1000 means")]
    [InlineData("exponential", 10, -1, 0, "time is -1")]
    [InlineData("cauchy", 10, 4, 0, "choose one of normal")]
    public void Bad_input_names_the_value_and_the_fix(
        string family, double deviation, double time, double timeDeviation, string message)
    {
        StationaryDemand demand = new(family, 10, deviation);
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => demand.Over(time, timeDeviation)).Message);
    }
}

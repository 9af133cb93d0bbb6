using Inventory.Models.Demand;
using Inventory.Models.Estimation;
using MathNet.Numerics.Statistics;

namespace Inventory.Models.Tests.Estimation;

public class SeriesSumsTests
{
    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e9)]
    public void The_moments_match_MathNet_from_either_origin(double mean)
    {
        double[] series = Distribution.Gamma(mean, mean / 2).Sample(50, 1);
        foreach (SeriesSums sums in new[] { SeriesSums.Of(series), SeriesSums.OfSales(series) })
        {
            Near.Relative(series.Mean(), sums.Mean, 1e-13);
            Near.Relative(series.Variance(), sums.Variance, 1e-12);
            Assert.Equal(Correlation.Auto(series)[1], sums.Autocorrelation, 1e-10);
        }
    }

    [Fact]
    public void The_mean_of_whole_sales_is_correctly_rounded() =>
        Assert.Equal(0.1, SeriesSums.OfSales([5, .. new double[49]]).Mean);

    [Fact]
    public void Constant_sales_have_no_variance_however_their_total_rounds()
    {
        SeriesSums sums = SeriesSums.OfSales([0.1, 0.1, 0.1]);
        Assert.Equal((0.1, 0, 0), (sums.Mean, sums.Variance, sums.Autocorrelation));
    }
}

using Inventory.Models.Planning;

namespace Inventory.Models.Tests.Planning;

public class AbcTests
{
    [Theory]
    [InlineData(new[] { 5.0, 80, 15, 0 }, "CABC")]
    [InlineData(new[] { 99.0, 1 }, "AC")]
    [InlineData(new[] { 0.0, 0 }, "CC")]
    public void Classes_follow_the_running_share(double[] values, string classes) =>
        Assert.Equal(classes, new string(Abc.Classify(values)));
}

<li class="dish">
  <p class="line"><span>$Title</span> <data value="$Price.Amount">$Price.Nice</data></p>
  <p class="note">
    $Description
    <% if $Vegetarian %><span class="tag"><%t Menu.VEGETARIAN "Vegetarian" %></span><% end_if %>
  </p>
</li>
